# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced Multi-energy CT Acquisition
table: C.8.15.4-1
section: C.8.15.4
attributes:
  - include: multi_energy_ct_x_ray_source
    paragraph: para_3c74949c-655d-4cb3-b165-27b6c4f03bcb
  - include: multi_energy_ct_x_ray_detector
    paragraph: para_a3d23836-397b-4c1d-a4d6-77a4ad3cc5e9
  - include: multi_energy_ct_path
    paragraph: para_996caccd-690b-4f8d-b717-9bb9c03e2808
