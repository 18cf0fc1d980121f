import { expect } from '@open-wc/testing';
import { BehaviorSubject, Subject } from 'rxjs';
import { CollectionView, makeObservable, ObservableObject, observed, RelayCommand } from 'xamlet';

class Person extends ObservableObject {
  @observed accessor first = 'Ada';
  @observed accessor last = 'King';
  age = 36;

  get full(): string {
    return `${this.first} ${this.last}`;
  }
}

function follow<T>(read: () => T): T[] {
  const results: T[] = [];
  new RelayCommand(Date.now, () => results.push(read())).canExecute$.subscribe();
  return results;
}

describe('an ObservableObject', () => {
  it('announces observed accessors, and names given by hand', () => {
    const person = new Person();
    const names: string[] = [];
    person.propertyChanged$.subscribe((name) => names.push(name));
    person.first = 'Ada';
    person.last = 'Byron';
    person.notifyPropertyChanged('age');
    person.notifyPropertyChanged();
    expect(names).to.eql(['last', 'age', '']);
  });

  it('has getters that follow what they read', () => {
    const person = new Person();
    const seen = follow(() => person.full);
    person.last = 'Byron';
    person.notifyPropertyChanged('age');
    expect(seen).to.eql(['Ada King', 'Ada Byron']);
  });

  it('has plain fields that a path follows when they are announced', () => {
    const people = [new Person(), new Person()];
    const view = new CollectionView(people, { sortDescriptions: ['age'] });
    people[1].age = 1;
    people[1].notifyPropertyChanged('age');
    expect(view.indexOf(people[1])).to.equal(0);
  });
});

describe('observed properties', () => {
  it('work on any class, for each instance apart', () => {
    class Counter {
      @observed accessor count = 0;
    }
    const [a, b] = [new Counter(), new Counter()];
    const seen = follow(() => a.count);
    b.count = 5;
    a.count++;
    expect(seen).to.eql([0, 1]);
  });

  it('need no decorators', () => {
    const all = makeObservable(Object.assign(new ObservableObject(), { a: 1, b: 1 }));
    const some = makeObservable({ a: 1, b: 1 }, 'a');
    const seen = follow(() => all.a + all.b + some.a + some.b);
    all.b++;
    some.a++;
    some.b++;
    expect(seen).to.eql([4, 5, 6]);
    expect(JSON.stringify(all)).to.equal('{"a":1,"b":2}');
  });

  it('name a field that is missing, or a decorator that is misplaced', () => {
    expect(() => makeObservable({} as { title: string }, 'title')).to.throw(TypeError, '"title"');
    expect(() => observed(undefined as never, { kind: 'field' as never, name: 'a' })).to.throw(TypeError, 'accessor');
  });
});

describe('a foreign class with propertyChanged$', () => {
  for (const event of ['rank', { propertyName: 'rank' }, '', undefined]) {
    it(`is followed when it emits ${JSON.stringify(event)}`, () => {
      const items = [1, 2].map((rank) => ({ rank, propertyChanged$: new Subject() }));
      const view = new CollectionView(items, { sortDescriptions: ['rank'] });
      items[0].rank = 3;
      items[0].propertyChanged$.next('other');
      expect(view.at(0)).to.equal(items[0]);
      items[0].propertyChanged$.next(event);
      expect(view.at(0)).to.equal(items[1]);
    });
  }

  it('is subscribed only while someone listens', () => {
    const item = { rank: 1, propertyChanged$: new BehaviorSubject('rank') };
    const view = new CollectionView([item], { sortDescriptions: ['rank'] });
    expect(item.propertyChanged$.observed).to.equal(true);
    view.sortDescriptions = [];
    expect(item.propertyChanged$.observed).to.equal(false);
  });
});
