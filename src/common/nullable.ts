/** A decimal from decimal.js, big.js, bignumber.js or Prisma. Its `toString` must give its exact value. */
export interface DecimalLike {
  toFixed(places: number): string;
  toString(): string;
}

/** Values that are taken whole, though some are objects. */
type Whole =
  string | number | bigint | boolean | undefined | null | DecimalLike | Uint8Array | Date | AbortSignal | Method;
type Method = (...args: never[]) => unknown;

type NullableValue<Value> = Value extends Whole
  ? Value
  : Value extends readonly (infer Item)[]
    ? readonly NullableValue<Item>[]
    : Nullable<Value>;

/** The shape as input: at any depth, an optional field may also be null or undefined, as in a database's row. */
export type Nullable<Shape> = {
  [Name in keyof Shape]: NullableValue<Shape[Name]> | (undefined extends Shape[Name] ? null | undefined : never);
};
