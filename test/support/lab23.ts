/** A right solution of lab 1, variant 23: sign-magnitude plus two's complement, added and left in ones' complement. */
export const LAB_23 = `y0, y2
y30, y14
y1, y3
y4, y32, y18, y24; x2, 1, апол
y26, y2
y5, y32, y17, y24
y26, y2
апол: y6, y12, y18; x2, 1, бпол
y15
y6, y10, y16, y24
y26, y3
y14
бпол: y4, y6, y8, y16, y24; x1, 1, конец
y15
y4, y6, y8, y16, y24
конец: y21`;
