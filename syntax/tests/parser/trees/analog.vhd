entity analog is
  port (terminal p, m : electrical; quantity gain : in real := 1.0; quantity y : out real);
end;

architecture model of analog is
  subtype voltage is real tolerance "volts";
  nature electrical is voltage across work.si.current through ground reference;
  nature cable is array (natural range <>) of electrical;
  nature plug is record
    live, neutral : electrical;
  end record plug;
  subnature pair is cable(0 to 1) tolerance "v" across "i" through;
  terminal t : pair;
  quantity x : electrical'across := 0.0;
  quantity ac : real spectrum 1.0, 0.0;
  quantity hiss : real noise 4.0 * k;
  quantity v1, v2 tolerance "v" := 1.0 across i := 0.0 through p to t(0);
  quantity v3 across p;
  quantity i2, i3 through p to m;
  limit v1, v2 : voltage with 1.0e-6;
  limit others : real with step;
  attribute unit of x : quantity is "volt";
begin
  ohm : v1 == r * i tolerance "v";
  -x'dot == p'reference + p'contribution;
  (a, b) == f(x);
  mode : if v1'above(0.0) use
    i2 == 0.0;
  elsif domain = quiescent_domain use
    null;
  else
    case s use
      when '0' => i2 == 1.0;
      when others =>
    end case;
  end use mode;
  calc : procedural is
    variable v : real;
  begin
    y := v;
  end procedural calc;
  break;
  break x => 0.0, for v1 use x => -x on s, q'above(0.0) when armed;
  process begin
    break x => 1.0 when hit;
  end process;
end;
