-- One resolution function for a whole record applies across a wire, whether the net is a declared
-- wire or a signal. The strongest driver gives both fields.
--@ sim --stop 3ns --step 1ns
--@ at 1e-09: seen.code = 10
--@ at 2e-09: seen.code = 5
--@ at 2e-09: seen.is_urgent = true
--@ at 1e-09: direct.code = 10
--@ at 2e-09: direct.code = 5

package requests is
  type request is record
    is_urgent : boolean;
    code : integer;
  end record;
  type request_vector is array (natural range <>) of request;
  function arbitrate (all_requests : request_vector) return request;
  subtype shared_request is arbitrate request;
end package;

package body requests is
  function arbitrate (all_requests : request_vector) return request is
    variable best : request := (false, 0);
  begin
    for index in all_requests'range loop
      if all_requests(index).is_urgent then
        return all_requests(index);
      elsif all_requests(index).code > best.code then
        best := all_requests(index);
      end if;
    end loop;
    return best;
  end function;
end package body;

use work.requests.all;
entity client is
  generic (first, second : request);
  port (wire line : request'shape);
end entity;

architecture asking of client is
begin
  line'signal(shared_request, out) <= first, second after 2 ns;
end architecture;

use work.requests.all;
entity resolved_record is
end entity;

architecture schematic of resolved_record is
  wire line : request'shape;
  signal seen : request;
  signal direct : shared_request;
begin
  a : entity work.client generic map ((false, 10), (false, 10)) port map (line);
  b : entity work.client generic map ((false, 5), (true, 5)) port map (line);
  seen <= line'signal(request, in);

  pair : block
    port (wire inner : request'shape);
    port map (inner => direct);
  begin
    a : entity work.client generic map ((false, 10), (false, 10)) port map (inner);
    b : entity work.client generic map ((false, 5), (true, 5)) port map (inner);
  end block;
end architecture;
