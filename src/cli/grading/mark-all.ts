import { once } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Job } from "../../grading/class/job.ts";
import { type Content, contentOf, gradingOrder, type MarkingOptions, mark } from "../../grading/class/marking.ts";
import type { Grader, Mark, NamedTask } from "../../grading/grader.ts";
import type { Batch, WorkerSetup } from "./worker.ts";

/** A thread costs about as much to start as this many submissions do to grade. */
const JOBS_PER_THREAD = 50;
/** Each thread has a heap of its own, so their number bounds the memory. */
const MOST_THREADS = 4;
const BATCH_SIZE = 8;

interface Work<Task> {
  content: Content;
  task: Task;
}

/** Grades every job, on worker threads if the class is large. The marks are in the jobs' order. */
export async function markAll<Task extends NamedTask>(
  grader: Grader<Task>,
  jobs: Job<Task>[],
  options: MarkingOptions,
  onProgress: (done: number) => void,
): Promise<Mark[]> {
  const queue = gradingOrder(jobs).reverse();
  const marks: Mark[] = [];
  let done = 0;

  const drain = async (markBatch: (batch: Work<Task>[]) => Mark[] | Promise<Mark[]>): Promise<void> => {
    while (queue.length > 0) {
      const indexes = queue.splice(-BATCH_SIZE).reverse();
      const batch: Work<Task>[] = [];
      for (const index of indexes) batch.push({ content: await contentOf(jobs[index]), task: jobs[index].task });
      const marked = await markBatch(batch);
      for (const [at, index] of indexes.entries()) marks[index] = marked[at];
      done += indexes.length;
      onProgress(done);
    }
  };

  const drainOnThread = async (setup: WorkerSetup<Task>): Promise<void> => {
    // The build gives this name to the cli/worker.ts of each machine.
    const worker = new Worker(join(import.meta.dirname, `${grader.machine.id}-worker.cjs`), { workerData: setup });
    try {
      await drain(async (batch) => {
        worker.postMessage(
          batch.map(({ content, task }) => ({ content, task: setup.tasks.indexOf(task) })) satisfies Batch,
        );
        return (await once(worker, "message"))[0];
      });
    } finally {
      await worker.terminate();
    }
  };

  const threads = Math.min(availableParallelism(), MOST_THREADS, Math.floor(jobs.length / JOBS_PER_THREAD));
  if (threads < 2) await drain((batch) => batch.map(({ content, task }) => mark(grader, content, task, options)));
  else {
    const setup = { tasks: [...new Set(jobs.map((job) => job.task))], ...options };
    await Promise.all(Array.from({ length: threads }, () => drainOnThread(setup)));
  }
  return marks;
}
