import { DataContextProperty, NameBinding, type Expression } from '@xamlet/binding';
import { findAttachedProperty, findTypes, getValue } from '@xamlet/properties';
import { UnsetValue } from '@xamlet/reactive';
import { hasStatic } from '../resources/static-extension.js';
import { handlerOwner, mayHoldHandler, parentHost, rootHost } from './outer-contexts.js';

const has = (data: unknown, name: string): boolean => data !== UnsetValue && name in Object(data);

/** The source that each binding has had, which stays the same object for as long as it leads to the same data. */
const sources = new WeakMap<Expression, { names: string; data: unknown; source: unknown }>();

/** An object from which the path's leading `$parent` and `$root` steps lead to the DataContext that they mean. */
function sourceForContext(expression: Expression, own: unknown): unknown {
  const names: string[] = [];
  let node = expression.target;
  let data = own;
  for (const step of expression.plan.steps) {
    if (step.kind !== 'property' || has(data, step.name)) break;
    const host = step.name === '$parent' ? parentHost(node) : step.name === '$root' && rootHost(node);
    if (!host) break;
    names.push(step.name);
    node = host;
    data = getValue(host, DataContextProperty);
  }
  if (!names.length) return undefined;
  if (data === null) return UnsetValue;
  const known = sources.get(expression);
  if (known?.data === data && known?.names === names.join()) return known.source;
  const source = names.reduceRight((inner, name) => Object.freeze({ [name]: inner }), data);
  sources.set(expression, { names: names.join(), data, source });
  return source;
}

/** The source of a path whose first step the DataContext lacks, if it is to be found elsewhere. */
export function outwardSource(expression: Expression, data: unknown): unknown {
  const { target, plan } = expression;
  const [step] = plan.steps;
  if (!step || !('name' in step)) return undefined;
  const isName = plan.binding instanceof NameBinding && step.kind === 'property' && !step.name.startsWith('$');
  if (isName) return mayHoldHandler(data, step.name) ? undefined : handlerOwner(target, step.name);
  if (has(data, step.name)) return undefined;
  if (step.kind === 'attached') {
    const isProperty = step.owner === null || findAttachedProperty(step.owner, step.name);
    return isProperty ? undefined : findTypes(step.owner).find((type) => hasStatic(type, step.name));
  }
  return sourceForContext(expression, data);
}
