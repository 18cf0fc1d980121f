import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../scripts/project.mjs';

export const cli = join(root, 'dist/cli.js');

/** Writes files into a new folder. It is inside the package, so that they can import `xamlet` and its dependencies. */
export function projectOf(name, files) {
  const folder = join(root, 'temp/checker', name);
  rmSync(folder, { recursive: true, force: true });
  // Keeps the package's own settings out.
  for (const [path, content] of Object.entries({ 'tsconfig.json': '{}', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export const xamlet = (cwd, ...args) => spawnSync(process.execPath, [cli, ...args], { cwd, encoding: 'utf8' });

export function findingsIn(folder, ...paths) {
  const { stdout, stderr } = xamlet(folder, 'check', '--format', 'json', ...paths);
  if (stderr) throw new Error(stderr);
  return JSON.parse(stdout);
}

export const MODELS = `
import { CollectionView, ObservableCollection, RelayCommand } from 'xamlet';
import { BehaviorSubject, type Observable } from 'rxjs';

export enum Status { Open, Shipped }
export interface Customer { Name: string; Since?: Date }
export interface Folder { Title: string; Children: Folder[] }
export class Order {
  Id = 0;
  Customer: Customer | null = null;
  Due = new Date();
  Price = 0;
  Paid = false;
  Status = Status.Open;
  get Total(): number { return this.Price; }
}
export class Desk {
  Title = '';
  readonly Code: string = '';
  Orders = new ObservableCollection<Order>();
  View = new CollectionView(this.Orders);
  ByName = new Map<string, Order>();
  Folders: Folder[] = [];
  Selected?: Order;
  Either!: Order | Customer;
  Later!: Promise<Order>;
  Latest!: Observable<Order[]>;
  Search = new BehaviorSubject('');
  Loose: any;
  Draft!: { -readonly [Key in keyof Desk]: Desk[Key] };
  Save = new RelayCommand(() => {});
  close(): void {}
}
`;

export const view = (markup) =>
  `<xaml-view x:DataType="./models.ts#Desk">\n<template>\n${markup}\n</template>\n</xaml-view>\n`;
