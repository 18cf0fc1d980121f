import { UserControl } from 'xamlet';

export default class FiledCard extends UserControl {
  open() {
    this.heading = 'Open';
  }
}
