import { isBuiltIn } from '@xamlet/dom';
import { lowerFirst } from '@xamlet/properties';
import { pascalCase } from '@xamlet/templates';
import type TS from 'typescript';
import { eitherType, FLAG, NUMBER, recordType, UNKNOWN, type DataType, type Kind, type Member } from './data-type.js';

/** JavaScript may give an object literal a member afterwards, which is then no part of its type. */
function isAddedLater(type: TS.Type, name: string): boolean {
  const script = type.symbol?.name === '__object' ? type.symbol.valueDeclaration?.getSourceFile() : undefined;
  if (!script || !/\.[cm]?jsx?$/.test(script.fileName)) return false;
  return [...script.text.matchAll(/(?<!\bthis)\.([\p{L}\p{N}_$]+)\s*=(?!=)/gu)].some(([, added]) => added === name);
}

/** Reads TypeScript's types as bindings see them. */
export class TypeReader {
  readonly #ts: typeof TS;
  readonly #checker: TS.TypeChecker;
  readonly #known = new Map<TS.Type, DataType>();

  constructor(ts: typeof TS, checker: TS.TypeChecker) {
    this.#ts = ts;
    this.#checker = checker;
  }

  read(type: TS.Type): DataType {
    if (!this.#known.has(type)) {
      // A stream of itself has no end.
      this.#known.set(type, UNKNOWN);
      this.#known.set(type, this.#convert(type));
    }
    return this.#known.get(type)!;
  }

  #convert(given: TS.Type): DataType {
    const { TypeFlags } = this.#ts;
    const checker = this.#checker;
    const type = given.flags & TypeFlags.Instantiable ? checker.getBaseConstraintOfType(given) : given;
    const isNothing = ({ flags }: TS.Type): boolean =>
      !!(flags & (TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void | TypeFlags.Never));
    if (!type || isNothing(type) || type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive))
      return UNKNOWN;
    if (type.isUnion()) return eitherType(type.types.filter((part) => !isNothing(part)).map((part) => this.read(part)));
    if (type.flags & TypeFlags.BooleanLike) return FLAG;
    const carried = this.#carriedBy(type);
    if (carried) return this.read(carried);
    const isEmpty =
      !checker.getPropertiesOfType(checker.getApparentType(type)).length && !checker.getIndexInfosOfType(type).length;
    return isEmpty && !type.getCallSignatures().length ? UNKNOWN : this.#describe(type);
  }

  #typeOfMember(type: TS.Type, name: string): TS.Type | undefined {
    const symbol = this.#checker.getPropertyOfType(this.#checker.getApparentType(type), name);
    return symbol && this.#checker.getTypeOfSymbol(symbol);
  }

  /** What a Promise or an Observable gives: the argument of the function that it is handed. */
  #carriedBy(type: TS.Type): TS.Type | undefined {
    const checker = this.#checker;
    const method =
      this.#typeOfMember(type, 'then') ??
      (this.#typeOfMember(type, 'subscribe') &&
        (this.#typeOfMember(type, 'forEach') ?? this.#typeOfMember(type, 'subscribe')));
    const firstArgument = (callee: TS.Type | undefined): TS.Type | undefined => {
      const parameter = callee && checker.getNonNullableType(callee).getCallSignatures()[0]?.parameters[0];
      return parameter && checker.getTypeOfSymbol(parameter);
    };
    return method?.getCallSignatures().length
      ? (firstArgument(firstArgument(method)) ?? checker.getAnyType())
      : undefined;
  }

  #isReadOnly(symbol: TS.Symbol, type: TS.Type): boolean {
    const { SymbolFlags, ModifierFlags, getCombinedModifierFlags } = this.#ts;
    const value = this.#checker.getNonNullableType(type);
    // A binding writes into a Subject, and never to a stream that is none.
    if (!value.isUnion() && this.#carriedBy(value)) return !this.#typeOfMember(value, 'next');
    if (symbol.flags & SymbolFlags.GetAccessor) return !(symbol.flags & SymbolFlags.SetAccessor);
    return !!symbol.declarations?.some((declaration) => getCombinedModifierFlags(declaration) & ModifierFlags.Readonly);
  }

  #itemOf(type: TS.Type): DataType | undefined {
    const checker = this.#checker;
    const iterator = checker
      .getPropertiesOfType(type)
      .find(({ escapedName }) => /^__@iterator@/.test(escapedName as string));
    if (!iterator || type.flags & this.#ts.TypeFlags.StringLike) return undefined;
    const resultOf = (callee: TS.Type | undefined): TS.Type | undefined =>
      callee?.getCallSignatures()[0]?.getReturnType();
    const steps = resultOf(checker.getTypeOfSymbol(iterator));
    const step = steps && resultOf(this.#typeOfMember(steps, 'next'));
    const isYield = (result: TS.Type): boolean =>
      checker.typeToString(this.#typeOfMember(result, 'done') ?? result) !== 'true';
    const value =
      step &&
      (step.isUnion() ? step.types : [step]).filter(isYield).map((result) => this.#typeOfMember(result, 'value'))[0];
    if (!value) return UNKNOWN;
    if (!this.#typeOfMember(type, 'get') || !checker.isTupleType(value)) return this.read(value);
    const [key, entry] = checker.getTypeArguments(value as TS.TypeReference);
    return recordType("A Map's entry", { Key: () => this.read(key), Value: () => this.read(entry) }, this.read(value));
  }

  #kindOf(type: TS.Type): Kind | undefined {
    const { TypeFlags } = this.#ts;
    const flags = type.isIntersection() ? type.types.reduce((all, part) => all | part.flags, 0) : type.flags;
    if (flags & (TypeFlags.NumberLike | TypeFlags.BigIntLike)) return 'number';
    if (flags & TypeFlags.StringLike) return 'text';
    return this.#typeOfMember(type, 'getTimezoneOffset') ? 'date' : 'other';
  }

  #member(type: TS.Type, name: string): Member | undefined {
    const checker = this.#checker;
    const find = (spelling: string): TS.Symbol | undefined =>
      checker.getPropertyOfType(checker.getApparentType(type), spelling);
    // A dependency property answers to WPF's spelling, and may have been declared where no type shows it.
    const hasProperties = !!find('getValue') && !!find('setValue');
    const symbol = find(name) ?? (hasProperties ? find(lowerFirst(name)) : undefined);
    const value = symbol && checker.getTypeOfSymbol(symbol);
    // A mapped type's members keep their declarations, though it may have taken `readonly` off.
    const isMapped = !!((type as TS.ObjectType).objectFlags & this.#ts.ObjectFlags.Mapped);
    if (value) return { type: this.read(value), isReadOnly: !isMapped && this.#isReadOnly(symbol, value) };
    if (isAddedLater(type, name)) return { type: UNKNOWN };
    const indexed = checker
      .getIndexInfosOfType(type)
      .find(({ keyType }) => !(keyType.flags & this.#ts.TypeFlags.NumberLike));
    if (indexed) return { type: this.read(indexed.type) };
    if (/^(Count|Length)$/.test(name) && (find('length') ?? find('size'))) return { type: NUMBER, isReadOnly: true };
    const isDeclared =
      hasProperties && this.#declaredNames(type).some((declared) => lowerFirst(declared) === lowerFirst(name));
    return isDeclared || (hasProperties && isBuiltIn(name)) || name in Object.prototype ? { type: UNKNOWN } : undefined;
  }

  /** The names in the `dependencyProperties` and the `…Property` statics of a class and its bases. */
  #declaredNames(type: TS.Type): string[] {
    const checker = this.#checker;
    if (!type.symbol?.valueDeclaration) return [];
    const statics = checker.getPropertiesOfType(checker.getTypeOfSymbol(type.symbol));
    const listed = statics.find(({ name }) => name === 'dependencyProperties')?.valueDeclaration as
      TS.PropertyDeclaration | undefined;
    const declared = listed?.initializer
      ? checker
          .getTypeAtLocation(listed.initializer)
          .getProperties()
          .map(({ name }) => name)
      : [];
    const registered = statics.flatMap(({ name }) => /^(.+)Property$/.exec(name)?.[1] ?? []);
    return [...declared, ...registered, ...(type.getBaseTypes() ?? []).flatMap((base) => this.#declaredNames(base))];
  }

  #describe(type: TS.Type): DataType {
    const checker = this.#checker;
    const reader = this;
    return {
      get name(): string {
        const name = checker.typeToString(checker.getBaseTypeOfLiteralType(type));
        if (name.length <= 40) return name;
        return /^[\w$]+(?=<)/.exec(name)?.[0] ?? `{ ${this.memberNames().slice(0, 3).join(', ')}, … }`;
      },
      kind: this.#kindOf(type),
      get item(): DataType | undefined {
        return reader.#itemOf(type);
      },
      get indexed(): DataType {
        const got =
          reader.#typeOfMember(type, 'get')?.getCallSignatures()[0]?.getReturnType() ?? type.getStringIndexType();
        return got ? reader.read(got) : (this.item ?? UNKNOWN);
      },
      member: (name) => this.#member(type, name),
      memberNames: () =>
        [
          ...checker.getPropertiesOfType(checker.getApparentType(type)).map(({ name }) => name),
          ...this.#declaredNames(type).map(pascalCase),
        ].filter((name) => !/^(__@|#)/.test(name)),
    };
  }
}
