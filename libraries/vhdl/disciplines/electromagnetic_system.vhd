-- The natures that models written for the hAMSter simulator expect. Their values are plain reals,
-- since such models often work in scaled units.
package electromagnetic_system is
  -- A node of an electric circuit: voltage across, current through.
  nature electrical is real across real through electrical_ground reference;

  -- A point that moves along a line: displacement across, force through.
  nature translational is real across real through mechanical_ground reference;
end package;
