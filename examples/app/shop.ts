// A user of the library who makes one mistake of each kind.
import { findMissing } from 'eslint-plugin-diagnostic/find-missing';
import { Claim, daysTo, type Letter, postage, ship } from '../library/post';

export function thankCustomer(): boolean {
  return ship('Thank you for your order!').accepted;
}

export function sendInvoice(invoice: Letter): void {
  ship(invoice);
}

export function priceOf(invoice: Letter): number {
  return postage(invoice);
}

export function reportDamage(photo: string | undefined): void {
  const claim = new Claim('arrived broken');
  if (photo === undefined) return;
  claim.attach(photo).file();
}

export const daysAbroad = daysTo('Portgual');

export const emptyShelf = findMissing(['d', 'a', 'b']);

/** @depreciated call priceOf */
export const costOf = priceOf;
