# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-energy CT Image
table: C.8.2.2-1
section: C.8.2.2
attributes:
  - keyword: MultienergyCTAcquisitionSequence
    type: 1
    items: 1
    paragraph: para_edd9108e-f899-4b89-ba74-1e44529042ac
    attributes:
      - keyword: MultienergyAcquisitionDescription
        type: 3
        paragraph: para_763b93cd-fc77-46ac-a918-997bf4dec5bc
      - include: multi_energy_ct_x_ray_source
        paragraph: para_8d75e204-966b-4ca0-a4b5-4a401570fbd1
      - include: multi_energy_ct_x_ray_detector
        paragraph: para_0c628b54-5332-43a3-b44a-c29ffa31ce4b
      - include: multi_energy_ct_path
        paragraph: para_4f3d730d-4a84-472d-8d9b-31ca2fa7d219
      - include: ct_exposure
        paragraph: para_be238506-e8c4-4069-84b3-bd83d92d219b
      - include: ct_x_ray_details
        paragraph: para_1f10e128-84cb-4bfd-a4ef-e0239faa479a
      - include: ct_acquisition_details
        paragraph: para_3665d094-ecca-4bf0-b6e6-01cf07e132e4
      - include: ct_geometry
        paragraph: para_12c66ce9-8df6-4225-8d90-33f79fad1902
  - include: multi_energy_ct_processing
    paragraph: para_8067c1f9-2e9d-4716-9e5b-43fb73bed8ca
  - include: multi_energy_ct_characteristics
    paragraph: para_90e0792d-3d69-4977-952c-4f6c9d68ad6d
