<script setup>
import { computed, ref } from 'vue';
import { day, money } from './formats.js';

const orders = ref([]);
const isSorted = ref(false);
const isFiltered = ref(false);
const shown = computed(() => {
  const kept = isFiltered.value ? orders.value.filter(({ id }) => id % 7 === 0) : orders.value;
  return isSorted.value ? kept.toSorted((a, b) => a.total - b.total) : kept;
});
const remove = (order) => orders.value.splice(orders.value.indexOf(order), 1);

defineExpose({
  operations: {
    replace: (items) => (orders.value = items),
    clear: () => (orders.value = []),
    raiseTotals: (amount) => orders.value.forEach((order) => (order.total += amount)),
    sort: (isOn) => (isSorted.value = isOn),
    filter: (isOn) => (isFiltered.value = isOn),
  },
  data: () => orders.value,
});
</script>

<template>
  <table>
    <tbody>
      <tr v-for="order in shown" :key="order.id" :data-testid="`Order${order.id}`" :class="{ paid: order.paid }">
        <td>{{ order.id }}</td>
        <td><input v-model="order.customer" :data-testid="`Order${order.id}.Customer`" /></td>
        <td>{{ day.format(order.date) }}</td>
        <td>{{ money.format(order.total) }}</td>
        <td><input v-model="order.paid" type="checkbox" /></td>
        <td>
          <button :data-testid="`Order${order.id}.Remove`" :disabled="order.paid" @click="remove(order)">Remove</button>
        </td>
      </tr>
    </tbody>
  </table>
</template>
