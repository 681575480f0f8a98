-- Wire configuration specifications: each error of the proposal's section 2.4 beside a legal form.
library ieee;
use ieee.electrical_systems.all;
entity driver is
  port (d : in bit; enable : in bit := '1'; terminal pad : electrical);
end entity;
architecture a of driver is begin end architecture;

library ieee;
use ieee.electrical_systems.all;
entity supplied is
  generic (high : real);
  port (d : in bit; terminal pad, supply : electrical);
end entity;
architecture a of supplied is begin end architecture;

entity follower is
  port (d : in bit; quantity level : out real);
end entity;
architecture a of follower is begin level == 0.0; end architecture;

entity source is port (y : out bit); end entity;
architecture a of source is begin end architecture;

library ieee;
use ieee.electrical_systems.all;
entity good is end entity;
architecture a of good is
  wire a, b, c : real'shape;
  subtype pair is bit_vector(0 to 1);
  wire row : pair'shape;
  terminal vdd : electrical;
  for terminal a, row : electrical
    for signal out bit use entity work.driver;
    for signal y : out bit use entity work.supplied generic map (3.0) port map (supply => vdd);
  end for;
  for terminal b : electrical
    for signal all : out bit use entity work.supplied generic map (3.0) port map (pad => b, supply => vdd);
  end for;
  for terminal others : electrical
    for y use entity work.driver(a);
  end for;
  for quantity all : out real
    for signal bit use entity work.follower;
  end for;
begin
  u : entity work.source port map (a);
end architecture;

library ieee;
use ieee.electrical_systems.all, ieee.thermal_systems.all;
entity bad is end entity;
architecture a of bad is
  wire a, b, c, d : real'shape;
  signal s : bit;
  subtype pair is bit_vector(0 to 1);
  for terminal a : electrical
    for y use entity work.driver; --~ invalid-specification
    for terminal thermal use entity work.driver; --~ invalid-specification
    for signal bit use entity work.driver; --~ invalid-specification
    for signal out bit use entity work.driver;
    for signal out bit use entity work.driver; --~ invalid-specification
  end for;
  for quantity all : in real
    for y use entity work.follower; --~ invalid-specification
    for signal out bit use entity work.follower; --~ invalid-specification
  end for;
  for terminal a : electrical end for; --~ invalid-specification
  for terminal s : electrical end for; --~ wrong-class
  for terminal nobody : electrical end for; --~ unresolved-name
  for signal b : pair end for; --~ shape-mismatch
  for terminal b : electrical
    for signal in bit use entity work.driver; --~ wrong-mode
    for signal out boolean use entity work.driver; --~ type-mismatch
    for signal out bit use entity work.supplied generic map (3.0); --~ binding
    for signal out bit use entity work.source; --~ binding
    for signal out bit use open; --~ binding
  end for;
  for terminal c : thermal
    for signal out bit use entity work.driver; --~ nature-mismatch
  end for;
begin
end architecture;

library ieee;
use ieee.electrical_systems.all;
entity no_such_port is end entity;
architecture a of no_such_port is
  wire a : real'shape;
  for terminal all : electrical
    for output use entity work.driver; --~ unresolved-name
  end for;
begin
  u : entity work.source port map (a);
end architecture;
