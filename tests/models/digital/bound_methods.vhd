-- The method of an object keeps that object in an alias and as a generic subprogram. Expected
-- values: IEEE 1076-2008, 6.5.7.2, 6.6.3 and 8.3.
--@ sim
--@ prints done

entity depositor is
  generic (procedure deposit(amount : integer));
end entity;

architecture once of depositor is
begin
  deposit(100);
end architecture;

entity bound_methods is
end entity;

architecture checks of bound_methods is
  type account is protected
    procedure add(amount : integer := 1);
    impure function balance return integer;
  end protected;

  type account is protected body
    variable held : integer := 0;
    procedure add(amount : integer := 1) is begin held := held + amount; end procedure;
    impure function balance return integer is begin return held; end function;
  end protected body;

  shared variable mine, yours : account;
  alias earn is mine.add [integer];
  alias worth is mine.balance [return integer];

  procedure twice generic (procedure act(amount : integer) is yours.add) is
  begin
    act(10);
    act(10);
  end procedure;
begin
  outside : entity work.depositor generic map (yours.add);

  process
    variable own : account;
    procedure pay_own is new twice generic map (own.add);
    procedure pay_mine is new twice generic map (earn);
    procedure pay_yours is new twice;
  begin
    earn;
    earn(amount => 2);
    pay_own;
    pay_mine;
    pay_yours;
    wait for 1 ns;
    assert worth = 23 and yours.balance = 120 and own.balance = 20;
    report "done";
    wait;
  end process;
end architecture;
