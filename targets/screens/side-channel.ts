/** Talks to an Emacs whose standard streams belong to its screen. */
import { once } from "node:events";
import { createServer, type Server, type Socket } from "node:net";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { asciiLispString } from "../../support/lisp-text";
import { scratchFolder } from "../../support/scratch-folder";
import { causeOf, UsageError } from "../../support/usage-error";
import { driverSource, lispFile, parseReply } from "../emacs/driver";
import { Channel } from "../process/channel";
import type { Child } from "../process/children";
import { greet } from "../process/conversation";
import type { TargetSettings } from "../target";

/** Starts Emacs with these further arguments and this environment. */
export type StartOnScreen = (args: string[], environment: Record<string, string>) => Promise<Child>;

/** The longest name that a local socket can have on every system. */
const LONGEST_SOCKET_NAME = 103;

/** A local socket that only this user can reach. It does not keep the runner alive. */
export async function listen(onConnection: (socket: Socket) => void): Promise<[string, Server]> {
  const path = join(scratchFolder(), "s");
  try {
    if (Buffer.byteLength(path) > LONGEST_SOCKET_NAME) throw new Error("set a shorter TMPDIR");
    const server = createServer((socket) => onConnection(socket.on("error", () => {})));
    await once(server.listen(path).unref(), "listening");
    return [path, server];
  } catch (problem) {
    throw new UsageError(`cannot make the socket ${path}: ${causeOf(problem)}`);
  }
}

/** Connects, and evaluates the string on the first line. A failure must not leave Emacs waiting. */
const bootstrap = (path: string): string => `(condition-case nil
  (let ((%text "") (%runner (make-network-process :name "runner" :family 'local :noquery t
                                                :coding 'utf-8-unix :service ${asciiLispString(path)})))
    (set-process-filter %runner (lambda (_ more) (setq %text (concat %text more))))
    (while (and (accept-process-output %runner) (not (string-suffix-p "\\n" %text))))
    (eval (read (read %text)) t))
  (error (kill-emacs 1)))`;

export async function launchOnScreen(
  start: StartOnScreen,
  settings: TargetSettings,
  watch?: (channel: Channel) => void,
): Promise<{ channel: Channel; greeting: string }> {
  const [output, input] = [new PassThrough(), new PassThrough()];
  let connected = false;
  const [path, server] = await listen((socket) => {
    connected = true;
    server.close();
    input.pipe(socket).pipe(output);
  });
  const folder = scratchFolder();
  const environment = { LC_ALL: "C.UTF-8", HOME: folder, TMPDIR: folder, ...settings.environment };
  const child = await start(["-Q", "--basic-display", "--eval", bootstrap(path)], environment);
  const channel = new Channel(child, output, input);
  watch?.(channel);
  // Until Emacs connects, what it prints explains a failure. After that it is only the picture.
  child.stdout.on("data", (chunk: Buffer) => connected || channel.remember(chunk));
  void channel.closed.then(() => server.close());
  const text = (id: string): string => {
    const driver = driverSource("conformance--serve-screen", id);
    return `${asciiLispString(`(progn ${lispFile("screens", "screen.el")}\n${driver})`)}\n`;
  };
  return { channel, greeting: await greet(channel, { text, parse: parseReply }, settings) };
}
