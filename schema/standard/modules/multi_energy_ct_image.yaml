# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-energy CT Image
table: C.8.2.2-1
section: C.8.2.2
attributes:
  - keyword: MultienergyCTAcquisitionSequence
    type: 1
    items: 1
    attributes:
      - keyword: MultienergyAcquisitionDescription
        type: 3
      - include: multi_energy_ct_x_ray_source
      - include: multi_energy_ct_x_ray_detector
      - include: multi_energy_ct_path
      - include: ct_exposure
      - include: ct_x_ray_details
      - include: ct_acquisition_details
      - include: ct_geometry
  - include: multi_energy_ct_processing
  - include: multi_energy_ct_characteristics
