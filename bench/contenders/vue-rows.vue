<script setup>
import { shallowRef, triggerRef } from 'vue';

// A shallow ref and v-memo are what Vue's guide advises for a long list.
const rows = shallowRef([]);
const selected = shallowRef();
const toRows = (items) => items.map(({ id, label }) => ({ id, label }));

defineExpose({
  operations: {
    append: (items) => (rows.value = [...rows.value, ...toRows(items)]),
    replace: (items) => (rows.value = toRows(items)),
    clear: () => (rows.value = []),
    update() {
      for (let index = 0, all = rows.value; index < all.length; index += 10) all[index].label += ' !!!';
      triggerRef(rows);
    },
    select: (index) => (selected.value = rows.value[index].id),
    swap(low, high) {
      const all = rows.value;
      [all[low], all[high]] = [all[high], all[low]];
      triggerRef(rows);
    },
    remove: (index) => (rows.value = rows.value.toSpliced(index, 1)),
  },
});
</script>

<template>
  <table>
    <tbody>
      <tr
        v-for="{ id, label } in rows"
        :key="id"
        v-memo="[label, id === selected]"
        :class="{ selected: id === selected }"
      >
        <td>{{ id }}</td>
        <td>
          <a>{{ label }}</a>
        </td>
        <td><button :data-testid="`Remove${id}`"></button></td>
      </tr>
    </tbody>
  </table>
</template>
