// A small parcel-shipping library whose author has tagged it.

/**
 * Something that can go in the post.
 *
 * @onUnimplemented(
 *   message = "`{Self}` cannot be shipped",
 *   label = "the carrier cannot weigh this",
 *   on(Self = "string", note = "to send text, wrap it: `new Letter(text)`"),
 * )
 */
export interface Shippable {
  weightInGrams(): number;
}

export class Letter implements Shippable {
  constructor(readonly text: string) {}

  weightInGrams(): number {
    return 20 + Math.floor(this.text.length / 2000) * 5;
  }
}

/** @mustUse the carrier may have refused the item, so check `accepted` */
export interface Receipt {
  readonly accepted: boolean;
}

export function ship(item: Shippable): Receipt {
  return { accepted: item.weightInGrams() <= 30_000 };
}

/**
 * The days that a parcel takes.
 *
 * @accepts(param = "country", table = "./countries.json", message = "The carrier does not deliver to {Value}")
 */
export function daysTo(country: string): number {
  return country === 'Germany' ? 2 : 5;
}

/** The price in cents. */
export function quote(item: Shippable): number {
  return 85 + Math.ceil(item.weightInGrams() / 500) * 40;
}

/** @deprecated(since = "2.0.0", replacement = "quote") */
export function postage(item: Shippable): number {
  return quote(item);
}

/** @mustEmit the carrier hears of a claim only when it is filed */
export class Claim {
  private readonly evidence: string[] = [];

  constructor(readonly reason: string) {}

  attach(photo: string): this {
    this.evidence.push(photo);
    return this;
  }

  /** @consumes */
  file(): void {
    console.log(`Claim: ${this.reason}`, this.evidence);
  }

  /** @consumes */
  withdraw(): void {
    this.evidence.length = 0;
  }
}
