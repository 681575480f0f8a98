-- The ways in which fixed-point and floating-point results are rounded and limited.
package fixed_float_types is
  -- What happens to the bits that a fixed-point result has no room for on the right.
  type fixed_round_style_type is (
    fixed_round,    -- to the nearest value; a tie goes to the even one
    fixed_truncate  -- towards minus infinity
  );

  -- What happens to a fixed-point result that is out of range.
  type fixed_overflow_style_type is (
    fixed_saturate,  -- it becomes the nearest value in range
    fixed_wrap       -- it loses its leading bits
  );

  -- How a floating-point result is rounded.
  type round_type is (
    round_nearest,  -- to the nearest value; a tie goes to the even one
    round_inf,      -- towards plus infinity
    round_neginf,   -- towards minus infinity
    round_zero      -- towards zero
  );
end package;
