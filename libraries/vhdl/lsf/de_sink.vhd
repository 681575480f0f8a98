-- Turns a quantity into a signal.
--
--     outp = scale x
--
-- With a `timestep`, it samples at that interval from time zero on. With none, it samples whenever
-- `outp` is off by `reltol` of its largest size so far, or by `abstol` if that is more.
entity de_sink is
  generic (
    scale    : real := 1.0;
    timestep : delay_length := 0 sec;
    reltol   : real := 1.0e-3;
    abstol   : real := 1.0e-6
  );
  port (quantity x : in real; signal outp : out real := 0.0);
end entity;

architecture ideal of de_sink is
  quantity scaled : real;
begin
  scaled == scale * x;

  sampling : if timestep > 0 sec generate
    process
    begin
      -- The first solution comes one delta cycle after the start.
      wait for 0 sec;
      loop
        outp <= scaled;
        wait on domain for timestep;
      end loop;
    end process;
  else generate
    signal lower, upper : real := 0.0;
  begin
    process
      variable band : real := abstol;
    begin
      band := maximum(band, reltol * abs scaled);
      outp <= scaled;
      lower <= scaled - band;
      upper <= scaled + band;
      wait on scaled'above(lower), scaled'above(upper), domain;
    end process;
  end generate;
end architecture;
