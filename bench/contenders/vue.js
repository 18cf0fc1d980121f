import { mount } from '../mount-vue.js';
import Rows from './vue-rows.vue';

export default (root) => mount(Rows, root);
