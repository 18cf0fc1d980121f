const head = (script) => `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Orders</title>
<link rel="stylesheet" href="/demos/demo.css"><script type="module" src="${script}"></script></head>`;

/** A page with nested lists, components and named parts. `more` is added to its view. */
export const ordersHtml = (script, more = '') => `${head(script)}<body><main><h1>Orders</h1>
<xaml-view><template>
  <p><button x:Name="Save" disabled>Save</button> <button x:Name="Clear" on.click="{Binding Clear}">Clear</button></p>
  <order-address x:Name="Billing"></order-address>
  <ul x:Name="Orders" ItemsSource="{Binding Orders}" ItemKey="Id" ItemName="Order{0}"><template>
    <li>Order {Binding Id}: <b x:Name="Count">{Binding Lines.length}</b> lines
      <button x:Name="Delete" title="{Binding Id, StringFormat='Delete order {0}'}" on.click="{Binding Delete}">Delete</button>
      <ol ItemsSource="{Binding Lines}" ItemName="Line{0:00}"><template><li><span x:Name="Product">{Binding}</span></li></template></ol>
    </li>
  </template></ul>
  <p x:Name="Tags" ItemsSource="{Binding Tags}" ItemKey="Text"><template><span><i x:Name="Label">{Binding Text} </i></span></template></p>
  ${more}
</template></xaml-view></main></body></html>`;

/** Markup with one problem of each kind. */
export const FAULTS = `<p x:Name="Heading">{Binding Titel}</p><p>{Binding value, ElementName=Search}</p><p title="{Bindng Title}"></p>
  <order-address></order-address><order-address></order-address><button id="bare">Help</button>
  <p ItemsSource="{Binding Twins}" ItemKey="Id" ItemName="Twin{0}"><template><b></b></template></p>`;

/** The page's script. `imports` must bring in `FrameworkElement`, `html`, `ObservableCollection` and `xName`. */
export const ordersScript = (imports) => `${imports}
customElements.define('order-address', class extends FrameworkElement {
  render() { return html\`<label>Street <input \${xName('Street')}></label>\`; }
});
const order = (Id, ...Lines) => ({ Id, Lines, Delete() { Orders.remove(this); } });
const Orders = new ObservableCollection([order(42, 'Tea', 'Milk'), order(43, 'Rice')]);
document.querySelector('xaml-view').dataContext = {
  Title: 'Orders', Orders, Clear: () => Orders.clear(), Twins: [{ Id: 1 }, { Id: 1 }], Tags: [{ Text: 'new' }, { Text: "it's v1.0" }],
};`;

export const FROM_SCRIPT_TAG = `import { FrameworkElement, html, ObservableCollection, xName } from '/dist/xamlet.min.js';`;
