import { normalise } from './definitions';

/** Tags of JSDoc, TSDoc, TypeDoc and Closure. One of them ends a note even in the middle of a line. */
const FOREIGN_TAGS = new Set(
  `abstract access alias alpha arg argument async augments author beta borrows callback category class classdesc const
   constant constructor constructs consumed consumer copyright decorator default defaultvalue desc description enum event
   eventproperty example exception experimental exports extends external file fileoverview fires function generator
   global group hidden hideconstructor ignore implements import inheritdoc inner instance interface internal kind lends
   license link listens member memberof method mixes mixin module name namespace overload override overview package
   packagedocumentation param private privateremarks prop property protected public readonly remarks requires return
   returns satisfies sealed see since static summary template this throws todo tutorial type typedef typeparam
   variation version virtual yields`.split(/\s+/),
);

export function isForeignTag(written: string): boolean {
  return FOREIGN_TAGS.has(normalise(written));
}
