import { type Job, startJob } from "./job.js";
import { type Task, untilAborted } from "./task.js";

/**
 * The work between the two streams of `createDigestStream`. Not a TransformStream, because most
 * runtimes do not tell its transformer of a cancel.
 */
export class Relay {
  readonly digest: Promise<string>;
  /** Fails the digest and both streams. */
  stop!: (reason: unknown) => void;
  private _finish!: (digest: string) => void;
  private readonly _job: Promise<Job>;
  private _output: ReadableStreamDefaultController | undefined;
  /** Lets a write end that waits for the reader. */
  private _resume: (() => void) | undefined;

  constructor(task: Task) {
    const outcome = new Promise<string>((resolve, reject) => {
      [this._finish, this.stop] = [resolve, reject];
    });
    this.digest = untilAborted(outcome, task);
    this._job = startJob(task);
    this._job.catch(this.stop);
  }

  setOutput(controller: ReadableStreamDefaultController): void {
    this._output = controller;
    this.digest.catch((reason) => controller.error(reason));
  }

  setInput(controller: WritableStreamDefaultController): void {
    // A stream calls `abort` only after a write that waits for the reader. Its signal is at once.
    const { signal } = controller;
    signal?.addEventListener("abort", () => this.stop(signal.reason));
    this.digest.catch((reason) => {
      controller.error(reason);
      this.pull();
    });
  }

  pull(): void {
    this._resume?.();
  }

  write(chunk: unknown): Promise<void> {
    return this._step(async (job, output) => {
      await job.write(chunk);
      output.enqueue(chunk);
      if ((output.desiredSize as number) < 0)
        await new Promise<void>((resume) => (this._resume = resume));
    });
  }

  close(): Promise<void> {
    return this._step(async (job, output) => {
      this._finish(await job.end());
      output.close();
    });
  }

  /** A step that fails ends the digest, and then rejects with it. */
  private async _step(
    work: (job: Job, output: ReadableStreamDefaultController) => Promise<void>,
  ): Promise<void> {
    try {
      await work(await this._job, this._output as ReadableStreamDefaultController);
    } catch (reason) {
      this.stop(reason);
      await this.digest;
    }
  }
}
