library ieee;
use ieee.math_real.all;

package body waveforms is
  function pulse(t, v1, v2, delay, rise, fall, width, period : real) return real is
    variable since : real := t - delay;
  begin
    if t <= delay then
      return v1;
    end if;
    if period > 0.0 then
      since := since - period * floor(since / period);
    end if;
    if rise > 0.0 and since < rise then
      return v1 + (v2 - v1) * since / rise;
    elsif width = 0.0 or since < rise + width then
      return v2;
    elsif fall > 0.0 and since < rise + width + fall then
      return v2 + (v1 - v2) * (since - rise - width) / fall;
    end if;
    return v1;
  end function;

  function sine(t, offset, amplitude, hertz, delay, damping, phase : real) return real is
    variable since : real := t - delay;
  begin
    if delay > 0.0 then
      since := realmax(since, 0.0);
    end if;
    return offset + amplitude * exp(-damping * since) *
      sin(math_2_pi * hertz * since + math_deg_to_rad * phase);
  end function;

  function exponential(t, v1, v2, delay1, tau1, delay2, tau2 : real) return real is
    function approach(delay, tau : real) return real is
    begin
      if t <= delay then
        return 0.0;
      elsif tau = 0.0 then
        return 1.0;
      end if;
      return 1.0 - exp((delay - t) / tau);
    end function;
  begin
    return v1 + (v2 - v1) * (approach(delay1, tau1) - approach(delay2, tau2));
  end function;

  function modulated(t, offset, amplitude, carrier, index, modulation : real) return real is
  begin
    return offset +
      amplitude * sin(math_2_pi * carrier * t + index * sin(math_2_pi * modulation * t));
  end function;

  function repeated(t, first, last : real) return real is
  begin
    if t <= last then
      return t;
    end if;
    return t - (last - first) * floor((t - first) / (last - first));
  end function;
end package body;
