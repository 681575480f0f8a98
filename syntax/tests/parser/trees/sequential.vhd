package body sequential is
  procedure run is
  begin
    wait on a, b.c until d for 1 ns;
    check : assert ok report "bad" severity error;
    report %50%% done%;
    s <= reject 1 ns inertial '1' after 2 ns, null after 3 ns;
    s <= transport a when c else unaffected;
    (x, y) := f(1, b => 2) when c else z;
    s <= force in '1' when c else '0';
    s <= release out;
    << signal .top.rows(1).s : bit >> <= << constant ^.^.c : bit >> or << signal @lib.p.s : bit >>;
    with k select s <= a when 1 ! 2, b when others;
    with k select? v := a when "1-", b when others;
    with k select s <= force a when 1 to 2, b when others;
    p := new cell'(low | high => 0);
    p.all := new bit_vector(0 to 16:F:);
    "+".v := f[bit return bit]'path_name;
    stop;
    choose : if a then
      null;
    elsif ?? (b or c) then
      return;
    else
    end if choose;
    case? k is
      when "1-" | small range 0 to 1 => null;
      when others =>
    end case?;
    outer : for i in v'reverse_range(1) loop
      while more loop
        next outer when done;
      end loop;
      loop
        exit;
      end loop;
    end loop outer;
  end procedure run;
end;
