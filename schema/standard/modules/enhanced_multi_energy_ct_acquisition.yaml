# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced Multi-energy CT Acquisition
table: C.8.15.4-1
section: C.8.15.4
attributes:
  - include: multi_energy_ct_x_ray_source
  - include: multi_energy_ct_x_ray_detector
  - include: multi_energy_ct_path
