// The entry point for `eslint --format`.
import { format } from './formatter/format';

export = format;
