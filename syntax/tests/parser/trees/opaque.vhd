vunit checks (e(rtl)) {
  assert always {a; b[*2]} |=> c;
}

`warning "not VHDL: it's passed over
architecture opaque of e is
  default clock is rising_edge(clk);
  sequence burst (boolean x) is {x; x[*1 to 3]};
  property safe is never {a && b};
  `protect begin_protected
  `protect data_block
  aGVs"bG8+/==
  `protect end_protected
begin
  live : assert always a -> eventually! b report "stuck";
  assert a until!_ b;
  assume (a -> next b) @ rising_edge(clk);
  cover {a; b};
  restrict {a[+]};
  assert a /* a block
  comment */ = b;
end;
