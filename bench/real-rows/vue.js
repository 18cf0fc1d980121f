import { mount } from '../mount-vue.js';
import Orders from './vue-orders.vue';

export default (root) => mount(Orders, root);
