package org.twinq.comparison.internal.plot;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinq.comparison.internal.format.Csv;
import org.twinq.comparison.result.Measure;
import org.twinq.core.Network;

/**
 * A network's links with their load and error. A small one is drawn from left to right. A larger one, or any on a
 * phone, is a list in the order of the traffic with an arc from each link to those it feeds, which stays readable at
 * any size.
 */
public record Topology(String name, String caption, List<Box> boxes) implements Drawing {
    /** @param feeders indices of earlier nodes */
    public record Node(String name, List<Integer> feeders) {}

    /** @param error NaN where there is none */
    public record Facts(double load, double error) {}

    /** @param feeders indices of earlier boxes */
    public record Box(String link, Facts facts, int depth, List<Integer> feeders) {}

    private static final int MOST_DRAWN = 200;
    private static final int MOST_IN_LAYERS = 24;
    private static final int LAYER_WIDTH = 180;
    private static final int BOX_PITCH = 66;
    private static final int ROW = 22;
    private static final int TEXT_SIZE = 12;

    /** A network's links, each after those that feed it. */
    public static List<Node> nodes(Network network) {
        List<Integer> order = network.order();
        int[] position = new int[order.size()];
        IntStream.range(0, order.size()).forEach(i -> position[order.get(i)] = i);
        return order.stream()
                .map(link -> new Node(
                        network.links().get(link).name(),
                        network.feeders(link).stream()
                                .map(feeder -> position[feeder])
                                .toList()))
                .toList();
    }

    /** @param errorName what the errors are, or empty if there are none */
    public static Topology of(List<Node> nodes, String errorName, Function<String, Facts> ofLink) {
        List<Integer> all = IntStream.range(0, nodes.size()).boxed().toList();
        IntFunction<Facts> facts = link -> ofLink.apply(nodes.get(link).name());
        Set<Integer> busiest = all.stream()
                .sorted(Comparator.comparingDouble(link -> -facts.apply(link).load()))
                .limit(MOST_DRAWN)
                .collect(Collectors.toSet());
        List<Integer> order =
                depthFirst(nodes).stream().filter(busiest::contains).toList();
        List<Box> boxes = new ArrayList<>();
        for (int link : order) {
            List<Integer> feeders = nodes.get(link).feeders().stream()
                    .map(order::indexOf)
                    .filter(index -> index >= 0)
                    .toList();
            boxes.add(new Box(
                    nodes.get(link).name(),
                    facts.apply(link),
                    feeders.stream()
                            .mapToInt(feeder -> boxes.get(feeder).depth() + 1)
                            .max()
                            .orElse(0),
                    feeders));
        }
        return new Topology(
                "topology",
                (all.size() > MOST_DRAWN ? "The " + MOST_DRAWN + " busiest links" : "The network")
                        + ", with each link's load" + (errorName.isEmpty() ? "." : " and " + errorName + "."),
                boxes);
    }

    /** An order in which each link follows its feeders as soon as it can, which keeps arcs short. */
    private static List<Integer> depthFirst(List<Node> nodes) {
        int[] position = new int[nodes.size()];
        List<Integer> order = new ArrayList<>();
        for (int link = 0; link < nodes.size(); link++) {
            order.add(
                    nodes.get(link).feeders().stream()
                            .mapToInt(feeder -> position[feeder] + 1)
                            .max()
                            .orElse(order.size()),
                    link);
            IntStream.range(0, order.size()).forEach(i -> position[order.get(i)] = i);
        }
        return order;
    }

    public Topology titled(String newName, String newCaption) {
        return new Topology(newName, newCaption, boxes);
    }

    @Override
    public int height(Size size) {
        return height(size.width());
    }

    private int height(int width) {
        return isLayered(width)
                ? BOX_PITCH
                                * IntStream.range(0, depths())
                                        .map(depth -> layer(depth).size())
                                        .max()
                                        .orElse(1)
                        + 10
                : ROW * (boxes.size() + 1) + 12;
    }

    @Override
    public void paint(Graphics2D graphics, Size size) {
        int width = size.width();
        graphics.setStroke(new BasicStroke(1));
        if (isLayered(width)) {
            paintLayers(graphics, width);
        } else {
            paintList(graphics, width);
        }
    }

    @Override
    public void writeData(Csv csv) throws IOException {
        csv.row(List.of("link", "intensity", "error"));
        for (Box box : boxes) {
            csv.row(List.of(box.link(), box.facts().load(), box.facts().error()));
        }
    }

    /** Where a box lies in the figure. */
    public Rectangle2D area(Box box, Size size) {
        return isLayered(size.width())
                ? frame(box, size.width())
                : new Rectangle2D.Double(0, ROW * (boxes.indexOf(box) + 1.0), size.width(), ROW);
    }

    private int depths() {
        return boxes.stream().mapToInt(Box::depth).max().orElse(0) + 1;
    }

    private List<Box> layer(int depth) {
        return boxes.stream()
                .filter(box -> box.depth() == depth)
                .sorted(Comparator.comparing(Box::link))
                .toList();
    }

    /** An edge that skipped a layer would pass behind that layer's boxes. */
    private boolean isLayered(int width) {
        return boxes.size() <= MOST_IN_LAYERS
                && depths() * LAYER_WIDTH <= width
                && boxes.stream()
                        .allMatch(box -> box.feeders().stream()
                                .allMatch(feeder -> boxes.get(feeder).depth() == box.depth() - 1));
    }

    private Rectangle2D frame(Box box, int width) {
        List<Box> layer = layer(box.depth());
        return new Rectangle2D.Double(
                (box.depth() + 0.5) * width / depths() - 76,
                height(width) / 2.0 + (layer.indexOf(box) - layer.size() / 2.0) * BOX_PITCH + 6,
                152,
                BOX_PITCH - 12);
    }

    private void paintLayers(Graphics2D graphics, int width) {
        for (Box box : boxes) {
            Rectangle2D frame = frame(box, width);
            graphics.setColor(Palette.GREY);
            for (int feeder : box.feeders()) {
                Rectangle2D from = frame(boxes.get(feeder), width);
                double middle = (from.getMaxX() + frame.getX()) / 2;
                graphics.draw(new CubicCurve2D.Double(
                        from.getMaxX(),
                        from.getCenterY(),
                        middle,
                        from.getCenterY(),
                        middle,
                        frame.getCenterY(),
                        frame.getX(),
                        frame.getCenterY()));
                arrow(graphics, frame.getX(), frame.getCenterY());
            }
            graphics.draw(frame);
            bar(
                    graphics,
                    frame.getX() + 8,
                    frame.getY() + 24,
                    frame.getWidth() - 16,
                    box.facts().load());
            graphics.setColor(Palette.INK);
            text(
                    graphics,
                    Typeface.fit(box.link(), TEXT_SIZE, frame.getWidth() - 16),
                    frame.getX() + 8,
                    frame.getY() + 17);
            String error = Double.isNaN(box.facts().error())
                    ? ""
                    : " error " + brief(box.facts().error());
            text(
                    graphics,
                    Typeface.fit(
                            "load " + Measure.FRACTION.format(box.facts().load(), 2) + error,
                            TEXT_SIZE,
                            frame.getWidth() - 10),
                    frame.getX() + 8,
                    frame.getY() + 46);
        }
    }

    /** A box has no room for the leading zeros of a tiny error. The figure's CSV has its value. */
    private static String brief(double error) {
        return error < 0.001 ? "<0.1%" : Measure.FRACTION.format(error, 2);
    }

    private void paintList(Graphics2D graphics, int width) {
        double names = width * 0.2;
        double bars = width * 0.48;
        double loads = width - 135;
        double errors = width - 75;
        graphics.setColor(Palette.GREY);
        text(graphics, "link", names + 6, ROW - 4);
        text(graphics, "load", loads, ROW - 4);
        text(graphics, "error", errors, ROW - 4);
        for (int row = 0; row < boxes.size(); row++) {
            Box box = boxes.get(row);
            double y = ROW * (row + 1.5);
            graphics.setColor(Palette.GREY);
            for (int feeder : box.feeders()) {
                double reach = names - 12 - (names - 6) * Math.sqrt((row - feeder) / (double) boxes.size());
                graphics.draw(new CubicCurve2D.Double(
                        names, ROW * (feeder + 1.5) + 4, reach, ROW * (feeder + 1.5) + 4, reach, y - 2, names, y - 2));
                arrow(graphics, names + 2, y - 2);
            }
            bar(graphics, bars, y - 3, loads - bars - 10, box.facts().load());
            graphics.setColor(Palette.INK);
            text(graphics, Typeface.fit(box.link(), TEXT_SIZE, bars - names - 12), names + 6, y + 4);
            text(graphics, Measure.FRACTION.format(box.facts().load(), 2), loads, y + 4);
            text(graphics, Measure.FRACTION.format(box.facts().error(), 2), errors, y + 4);
        }
    }

    private static void text(Graphics2D graphics, String text, double x, double y) {
        Typeface.draw(graphics, text, TEXT_SIZE, x, y);
    }

    private static void bar(Graphics2D graphics, double x, double y, double width, double load) {
        graphics.setColor(Palette.FAINT);
        graphics.fill(new Rectangle2D.Double(x, y, width, 6));
        graphics.setColor(load >= 1 ? Palette.VERMILION : Palette.BLUE);
        graphics.fill(new Rectangle2D.Double(x, y, width * (Double.isNaN(load) ? 0 : Math.min(1, load)), 6));
    }

    private static void arrow(Graphics2D graphics, double x, double y) {
        Path2D head = new Path2D.Double();
        head.moveTo(x, y);
        head.lineTo(x - 7, y - 3.5);
        head.lineTo(x - 7, y + 3.5);
        head.closePath();
        graphics.fill(head);
    }
}
