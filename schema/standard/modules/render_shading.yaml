# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Render Shading
table: C.11.31-1
section: C.11.31
attributes:
  - keyword: ShadingStyle
    type: 1
    enumerated:
      - SINGLESIDED
      - DOUBLESIDED
    paragraph: para_45cb5c61-a5af-4c6d-8fb6-c1321be25ebb
  - keyword: AmbientReflectionIntensity
    type: 1
    paragraph: para_2d81c4d9-526b-47bb-8449-220c5fa827c5
  - keyword: LightDirection
    type: 1C
    required_if: present(DiffuseReflectionIntensity) or present(SpecularReflectionIntensity)
    sentence: beb7693fa0a0
    paragraph: para_ad814cd0-ad0f-44d2-88d5-032b0ed7a41a
  - keyword: DiffuseReflectionIntensity
    type: 3
    paragraph: para_a0f18fce-0b86-4c62-a5c9-28b947ff0151
  - keyword: SpecularReflectionIntensity
    type: 3
    paragraph: para_512e48f7-2f79-459e-b9ab-8296b5884836
  - keyword: Shininess
    type: 3
    paragraph: para_af9ff4f7-d3f4-4a02-8a85-3159b7bcfa12
