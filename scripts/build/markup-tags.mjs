// What markup can say that no class declares, for editors to complete. A test holds the tags to the run time's.

const CONDITION = {
  Property: 'The property to test.',
  SourceName: 'The part whose property is tested.',
  Binding: 'What is tested, in place of a property.',
  Value: 'The value for which it holds.',
};
const ACTIONS = {
  EnterActions: 'A storyboard that starts when it begins to hold.',
  ExitActions: 'A storyboard that starts when it stops holding.',
};
const value = (what) => [`A resource that is ${what}.`, { Value: 'Its value, in place of its text.' }];

/** Each tag that only declares something: its description, and that of each attribute. */
export const DECLARING_TAGS = {
  'xaml-animation': [
    'One animation of a storyboard.',
    {
      TargetName: 'The name of the element to animate.',
      Property: 'The property to animate.',
      From: 'The value to start at.',
      To: 'The value to end at. Without it, that is the base value.',
      Duration: 'How long one run takes: 0:0:0.2 or 200ms.',
      BeginTime: 'How long to wait first.',
      AutoReverse: 'Whether each run goes back again.',
      RepeatBehavior: 'How often it runs: 3x or Forever.',
      FillBehavior: 'Stop lets go of the last value.',
      Easing: 'An easing function of CSS.',
    },
  ],
  'xaml-boolean': value('true or false'),
  'xaml-collection-view': [
    'A resource that sorts, filters and groups a collection.',
    {
      Source: 'The collection.',
      SortBy: 'Paths, each with asc or desc.',
      GroupBy: 'Paths.',
      Filter: 'A function, or the name of a method.',
    },
  ],
  'xaml-command-binding': [
    'Handles a routed command for its parent.',
    {
      Command: 'The RoutedCommand.',
      Executed: 'The handler that runs it.',
      CanExecute: 'The handler that says whether it can run.',
    },
  ],
  'xaml-component': [
    'Defines an element whose look is its template.',
    { tag: 'The tag to define.', CodeBehind: 'A module whose default export is its class.' },
  ],
  'xaml-condition': ['One condition of a multi-trigger.', CONDITION],
  'xaml-data-trigger': [
    'Applies its setters while a binding has a value.',
    { Binding: CONDITION.Binding, Value: CONDITION.Value, ...ACTIONS },
  ],
  'xaml-date': value('a date'),
  'xaml-event-setter': [
    "A handler for an event of its parent, or of a style's elements.",
    { Event: "The event's name.", Handler: 'The handler, or its name.' },
  ],
  'xaml-import': ['Defines the components of a file.', { src: "The file's address." }],
  'xaml-multi-data-trigger': ['Applies its setters while all its conditions hold.', ACTIONS],
  'xaml-multi-trigger': ['Applies its setters while all its conditions hold.', ACTIONS],
  'xaml-number': value('a number'),
  'xaml-object': value('any value'),
  'xaml-property': [
    'A property of a component.',
    {
      Name: 'Its name.',
      Type: 'String, Number, Boolean, Date, Object or a registered class.',
      Default: 'Its default value.',
      BindsTwoWayByDefault: 'Whether bindings to it write back.',
      Inherits: 'Whether descendants get its value.',
      Reflect: 'Whether it is mirrored to an attribute.',
    },
  ],
  'xaml-resources': ['Resources for its parent and all in that.', { Source: 'A file whose resources are merged.' }],
  'xaml-setter': [
    'Sets a property, in a style or a trigger.',
    { Property: 'The property.', Value: 'Its value.', TargetName: 'The part to set it on.' },
  ],
  'xaml-storyboard': ['A resource of animations that run together.', {}],
  'xaml-string': value('text'),
  'xaml-style': [
    'Setters and triggers that many elements share.',
    { TargetType: 'The tag or type that it is for.', BasedOn: 'The style that it extends.' },
  ],
  'xaml-trigger': [
    'Applies its setters while a property has a value.',
    { Property: CONDITION.Property, SourceName: CONDITION.SourceName, Value: CONDITION.Value, ...ACTIONS },
  ],
};

/** The attributes that work on any element of a template. */
export const GLOBAL_ATTRIBUTES = {
  'x:Name': 'Names the element in its scope, and gives it a test id.',
  'x:Key': "A resource's key.",
  'x:Load': 'The element exists only while this is truthy.',
  'x:Style': "The element's Style.",
  'x:Literal': 'Leaves the element and all in it as they are written.',
  'x:Shared': 'False makes a resource anew for each use.',
  'x:DataType': 'The type of the DataContext, for xamlet check: ./models.ts#Desk.',
  AlternationCount: 'How many values AlternationIndex cycles through.',
  Command: 'What a click runs.',
  CommandParameter: 'What the command is called with.',
  CommandTarget: 'Where the route of a routed command starts.',
  Content: 'A node, text, or data for its template.',
  ContentStringFormat: 'The format of Content that shows as text.',
  ContentTemplate: 'The template for Content.',
  ContentTemplateSelector: 'Picks the template for Content.',
  ContextMenu: 'A template that holds a menu.',
  DataContext: 'The source of the bindings on the element and in it.',
  DisplayMemberPath: 'The path to the text that shows an item.',
  HasFocus: 'Whether it has the focus. It binds two-way.',
  IsChecked: 'Whether it is checked.',
  IsEnabled: 'False disables the element and all in it.',
  IsReadOnly: 'Whether its value is locked.',
  ItemContainerStyle: "The Style of each item's root.",
  ItemKey: "The path to each item's key.",
  ItemName: "The format of each item's name, such as Order{0}.",
  ItemsSource: 'The collection for which its template is stamped.',
  ItemStringFormat: 'The format of an item that shows as text.',
  ItemTemplate: 'The template for each item.',
  ItemTemplateSelector: "Picks each item's template.",
  Text: 'The text that it shows or edits.',
  ToolTip: 'Text, or a template, to show while the pointer rests on it.',
  Visibility: 'Visible, Hidden or Collapsed; or a boolean.',
};
