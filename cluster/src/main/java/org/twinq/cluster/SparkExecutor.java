package org.twinq.cluster;

import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.twinq.comparison.internal.run.RunExecutor;
import org.twinq.comparison.internal.run.Task;
import org.twinq.comparison.internal.scenario.Plan;
import org.twinq.config.BadInputException;
import scala.Function1;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Makes each run a Spark task. Spark schedules and retries them, and each result is kept as soon as it arrives. */
record SparkExecutor(Supplier<JavaSparkContext> spark) implements RunExecutor {
    @Override
    public void execute(Plan scenario, List<Task> tasks, Listener listener) {
        JavaSparkContext context = spark.get();
        try (Shipment shipment = new Shipment(context)) {
            List<Job> jobs =
                    tasks.stream().map(task -> shipment.job(scenario, task)).toList();
            JavaRDD<Job.Outcome> outcomes =
                    context.parallelize(jobs, jobs.size()).map(Job::run);
            Function1<Iterator<Job.Outcome>, Job.Outcome> only =
                    (Function1<Iterator<Job.Outcome>, Job.Outcome> & Serializable) Iterator::next;
            context.sc()
                    .runJob(
                            outcomes.rdd(),
                            only,
                            (partition, outcome) -> {
                                listener.finished(tasks.get((Integer) partition), outcome.decode());
                                return BoxedUnit.UNIT;
                            },
                            ClassTag.<Job.Outcome>apply(Job.Outcome.class));
        } catch (Exception e) {
            // Spark throws checked exceptions that it does not declare, and wraps those of the handler.
            throw e.getCause() instanceof BadInputException bad
                    ? bad
                    : e instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }
}
