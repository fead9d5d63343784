import { fork, type ChildProcess } from "node:child_process";
import type { StoryResult } from "../../audit/results/report";
import type { AuditNews, AuditRequest, Audited, Run } from "../audit-messages";

/** What the command sends to a parent that has forked it. */
type Progress = { type: "start"; total: number } | { type: "story"; story: StoryResult };

const PROGRESS_LINES = /^\[\d+\/\d+\] .*\n/gm;

export interface AuditorOptions {
  /** The path of the `ttl-workbench` command. */
  command: string;
  /** The Storybook's own address. No request can change it. */
  url: string;
  tell(news: AuditNews): void;
}

/** Runs the audit on one Storybook, in a process and a browser of its own, and keeps the results. */
export class Auditor {
  private run: Run | null = null;
  private results = new Map<string, Audited>();
  private edits = 0;
  private child: ChildProcess | undefined;

  constructor(private readonly options: AuditorOptions) {}

  obey(request: AuditRequest): void {
    if (request.type === "run") this.start(request.storyIds);
    else if (request.type === "stop") this.stop();
    else if (request.type === "clear" && !this.child) {
      this.results.clear();
      this.run = null;
    }
    this.tell();
  }

  noteEdit(): void {
    this.edits++;
    if (this.run) this.tell({});
  }

  stop(): void {
    this.child?.kill("SIGTERM");
  }

  private start(storyIds: string[] | undefined): void {
    if (this.child || storyIds?.length === 0) return;
    const run: Run = (this.run = { state: "running", storyIds, done: [] });
    for (const id of storyIds ?? [...this.results.keys()]) this.results.delete(id);

    // Joined, so that no id can pass for an option.
    const args = ["audit", this.options.url, ...(storyIds ?? []).map((id) => `--story=${id}`)];
    try {
      this.child = fork(this.options.command, args, { execArgv: [], stdio: ["ignore", "ignore", "pipe", "ipc"] });
      this.follow(this.child, run);
    } catch (error) {
      // A system limits the length of a command.
      Object.assign(run, { state: "failed", problem: `${(error as Error).message}. Choose fewer stories, or all.` });
    }
  }

  private follow(child: ChildProcess, run: Run): void {
    const { edits } = this;
    let errors = "";
    child.stderr?.setEncoding("utf8").on("data", (text: string) => (errors += text));
    child.on("error", ({ message }) => (errors += message));
    child.on("message", (progress: Progress) => {
      if (progress.type === "start") run.total = progress.total;
      const news = progress.type === "story" ? { [progress.story.id]: { story: progress.story, edits } } : {};
      for (const [id, audited] of Object.entries(news)) {
        this.results.set(id, audited);
        run.done.push(id);
      }
      this.tell(news);
    });
    child.on("close", (code, signal) => {
      this.child = undefined;
      // A story that could not be audited says so in its own result, whatever the exit code.
      const isComplete = run.done.length > 0 && run.done.length === run.total;
      run.state = isComplete ? "finished" : child.killed ? "stopped" : "failed";
      if (run.state === "failed")
        run.problem = errors.replace(PROGRESS_LINES, "").trim() || `The audit ended with ${code ?? signal}.`;
      this.tell({});
    });
  }

  /** With no `changed`, it tells all. */
  private tell(changed?: AuditNews["results"]): void {
    const { run, edits } = this;
    this.options.tell({ run, edits, results: changed ?? Object.fromEntries(this.results), isWhole: !changed });
  }
}
