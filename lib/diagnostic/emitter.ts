import type { DiagnosticBuilder, MessageData, Target } from './diagnostic';

/** How a lint reports. */
export interface Emitter<MessageId extends string> {
  diagnostic(messageId: MessageId, target: Target, data?: MessageData): DiagnosticBuilder;
  /** Whether a diagnostic here would be seen, as opposed to hidden by a level tag or a disable comment. */
  isShown(target: Target): boolean;
}
