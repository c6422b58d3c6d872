package org.sbop.cluster.worker;

import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Designer;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Formats;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Plan;
import org.sbop.api.result.RiskAnalyzer;
import org.sbop.cluster.member.Peer;
import org.sbop.cluster.member.Threads;
import org.sbop.cluster.wire.InstalledServices;
import org.sbop.cluster.wire.JobSubject;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.Sentences;
import org.sbop.cluster.wire.StudyText;
import org.sbop.cluster.wire.Wire;

/** One job on a worker, on a thread of its own. Whatever keeps it from working is said here and to the coordinator. */
final class WorkerTask {
    private final Message.Start start;
    private final Peer coordinator;
    private final WorkerContext workshop;
    private final SearchTask search;
    private final ReplicationTask replications;
    private final Thread thread = Threads.daemon("job", this::run);
    private volatile Runnable whenEnded = () -> {};

    WorkerTask(Message.Start start, Peer coordinator, WorkerContext workshop) {
        this.start = start;
        this.coordinator = coordinator;
        this.workshop = workshop;
        search = new SearchTask(start, coordinator, workshop, this::giveUp);
        replications = new ReplicationTask(start.job(), coordinator, workshop.threads());
    }

    void start(Runnable whenEnded) {
        this.whenEnded = whenEnded;
        thread.start();
    }

    void received(Message.OfJob message) {
        if (message instanceof Message.Finds finds) {
            search.receive(finds);
        } else if (message instanceof Message.Batch batch) {
            replications.receive(batch);
        } else {
            if (message instanceof Message.Refusal refusal) {
                say("the coordinator has left this worker out. " + Sentences.brief(refusal.reason()));
            }
            stop();
        }
    }

    void stop() {
        search.stop();
        replications.stop();
    }

    void join() {
        Threads.join(thread);
    }

    private void run() {
        try {
            say(work(Wire.unpack(start.subject(), JobSubject.class)));
        } catch (RuntimeException | Error e) {
            giveUp(Sentences.reason(e));
        } catch (InterruptedException e) {
            stop();
        } finally {
            whenEnded.run();
        }
    }

    private String work(JobSubject subject) throws InterruptedException {
        InstalledServices installed = workshop.installed();
        if (subject instanceof JobSubject.HallSearch hall) {
            say("searching.");
            return search.run(hall);
        }
        if (subject instanceof JobSubject.StudySearch study) {
            say("searching.");
            return search.run(study);
        }
        say("replicating.");
        if (subject instanceof JobSubject.HallReplications hall) {
            Plan plan = hall.plan().toPlan(new Network(hall.scenario()), installed);
            return replications.run(installed.service(RiskAnalyzer.class).sampler(plan, start.seed()));
        }
        JobSubject.StudyReplications study = (JobSubject.StudyReplications) subject;
        DesignScenario scenario = StudyText.read(study.json(), installed.service(Formats.class));
        DesignRequest request = new DesignRequest(scenario, Settings.DEFAULT.seed(start.seed()), study.design());
        return replications.run(installed.service(Designer.class).sampler(request));
    }

    private void giveUp(String reason) {
        say("this worker cannot take part. " + reason);
        coordinator.send(new Message.Refusal(start.job(), reason));
        stop();
    }

    private void say(String news) {
        workshop.log().accept("Job " + start.job() + ": " + news);
    }
}
