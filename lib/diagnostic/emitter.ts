import type { Lint } from '../tags/levels';
import { DiagnosticBuilder, type MessageData, type Target } from './diagnostic';
import type { FileRun } from './file-run';

/** How a lint reports. */
export interface Emitter<MessageId extends string> {
  diagnostic(messageId: MessageId, target: Target, data?: MessageData): DiagnosticBuilder;
  /** Whether a diagnostic here would be seen, as opposed to hidden by a level tag or a disable comment. */
  isShown(target: Target): boolean;
}

export function emitterFor<MessageId extends string>(
  run: FileRun,
  lint: Lint,
  messages: Readonly<Record<MessageId, string>>,
): Emitter<MessageId> {
  return {
    diagnostic: (messageId, target, data = {}) =>
      new DiagnosticBuilder({ messageId, target, data }, (diagnostic) => {
        run.add({ lint, messages, diagnostic });
      }),
    isShown: (target) => run.isShown(lint, target),
  };
}
