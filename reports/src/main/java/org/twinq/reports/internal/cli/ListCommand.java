package org.twinq.reports.internal.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinq.comparison.internal.scenario.Plugins;
import org.twinq.config.internal.Types;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        description = "Lists the models and keys, with their units and defaults.",
        footer = {"  twinq list", "  twinq list video", "  twinq list --plugins my-models.jar"})
final class ListCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "Only this entry.")
    private @Nullable String only;

    @Mixin
    private PluginOptions options = new PluginOptions();

    @Option(names = "--markdown", description = "Prints the list as Markdown tables.")
    private boolean markdown;

    @Override
    public Integer call() {
        List<KeyList.Entry> all = KeyList.entries(Plugins.of(options.places()));
        List<KeyList.Entry> shown = only == null
                ? all
                : List.of(Types.choice(all, KeyList.Entry::name).parse(only, "list"));
        (markdown ? KeyList.markdown(shown) : KeyList.plain(shown))
                .lines()
                .forEach(terminal().out()::println);
        return 0;
    }
}
