-- A quantity net needs a source. The fault sits on the net's root.
--@ sim --stop 1us
--@ exit 1
--@ says is a quantity that nothing drives

entity undriven_net is
end entity;

architecture checks of undriven_net is
  wire lonely : real'shape; --~ singular-system
  quantity copy : real;
begin
  copy == lonely'quantity(real, in);
end architecture;
