-- Each level that a method names in a loop has its own events, however the method is called.
-- x = t passes 1 and 2 once each, and by 0.6 s it is above two of 0.25, 0.5 and 0.75.
--@ sim --stop 3sec --step 0.6sec
--@ at 3: direct = 3
--@ at 3: through_alias = 3
--@ at 3: through_generic = 3
--@ at 0.6: passed = 2

entity crossing_counter is
  generic (impure function crossed(level : real) return boolean);
  port (quantity x : in real; total : out natural);
end entity;

architecture plain of crossing_counter is
begin
  process begin
    for k in 1 to 2 loop
      if crossed(real(k)) then total <= total + k; end if;
    end loop;
    wait on x'above(1.0), x'above(2.0);
  end process;
end architecture;

entity levels_in_methods is
end entity;

architecture checks of levels_in_methods is
  quantity x : real;
  signal direct, through_alias, through_generic, passed : natural;

  type meter is protected
    impure function crossed(level : real) return boolean;
    impure function is_above(level : real) return boolean;
  end protected;

  type meter is protected body
    impure function crossed(level : real) return boolean is
    begin
      return x'above(level)'event;
    end function;

    impure function is_above(level : real) return boolean is
    begin
      return x'above(level);
    end function;
  end protected body;

  shared variable probe : meter;
  alias crossed is probe.crossed[real return boolean];
  alias is_above is probe.is_above[real return boolean];
begin
  x == now;

  process begin
    for k in 1 to 2 loop
      if probe.crossed(real(k)) then direct <= direct + k; end if;
    end loop;
    wait on x'above(1.0), x'above(2.0);
  end process;

  process begin
    for k in 1 to 2 loop
      if crossed(real(k)) then through_alias <= through_alias + k; end if;
    end loop;
    wait on x'above(1.0), x'above(2.0);
  end process;

  counter : entity work.crossing_counter generic map (probe.crossed) port map (x, through_generic);

  process (all)
    variable count : natural;
  begin
    count := 0;
    for k in 1 to 3 loop
      if is_above(0.25 * real(k)) then count := count + 1; end if;
    end loop;
    passed <= count;
  end process;
end architecture;
