architecture names of e is
  signal wire, terminal, across, through, tolerance, procedural, break : bit;
  constant noise : spectrum := 1 tolerance;
  for terminal, quantity : unit use open;
  procedure limit (quantity, wire : nature);
begin
  break <= wire;
  procedural <= terminal;
  limit : process begin
    break <= across;
    break;
    limit(through);
  end process limit;
  dimension : reference port map (unit);
end;
