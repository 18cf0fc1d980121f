// Times `xamlet check` beside `tsc` on generated projects, in which each page has a view model of its own.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/project.mjs';
import { binOf } from '../scripts/run.mjs';

const RUNS = 3;
const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve', types: [] };

const model = `import { ObservableCollection, RelayCommand } from 'xamlet';
export interface Order { Id: number; Customer: { Name: string } | null; Due: Date; Total: number; Paid: boolean }
export class Desk {
  Title = '';
  Orders = new ObservableCollection<Order>();
  Delete = new RelayCommand((order: Order) => this.Orders.remove(order));
}`;

const page = (at) => `<xaml-view x:DataType="./desk${at}.ts#Desk"><template>
  <input x:Name="Title" value="{Binding Title}">
  <table><tbody ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}"><template><tr>
    <td>{Binding Customer.Name}</td><td>{Binding Due, StringFormat=d}</td><td>{Binding Total, StringFormat=C}</td>
    <td><input type="checkbox" x:Name="Paid" checked="{Binding Paid}"></td>
    <td><button x:Name="Delete" Command="{Binding $parent.Delete}" CommandParameter="{Binding}">Delete</button></td>
  </tr></template></tbody></table>
</template></xaml-view>`;

function medianSeconds(cwd, ...args) {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    execFileSync(process.execPath, args, { cwd, stdio: 'inherit' });
    return performance.now() - start;
  });
  return Number((times.sort((a, b) => a - b)[RUNS >> 1] / 1000).toFixed(2));
}

function measure(pages) {
  const folder = join(root, 'temp/checker-bench');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  for (let at = 0; at < pages; at++) {
    writeFileSync(join(folder, `desk${at}.ts`), model);
    writeFileSync(join(folder, `desk${at}.html`), page(at));
  }
  return {
    pages,
    'xamlet check, s': medianSeconds(folder, join(root, 'dist/cli.js'), 'check'),
    'tsc, s': medianSeconds(folder, binOf('typescript', 'tsc')),
  };
}

console.table([200, 2000].map(measure));
