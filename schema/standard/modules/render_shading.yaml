# Imported from the standard. To correct it, write a reading or a patch.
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
  - keyword: AmbientReflectionIntensity
    type: 1
  - keyword: LightDirection
    type: 1C
    required_if: present(DiffuseReflectionIntensity) or present(SpecularReflectionIntensity)
    sentence: beb7693fa0a0
  - keyword: DiffuseReflectionIntensity
    type: 3
  - keyword: SpecularReflectionIntensity
    type: 3
  - keyword: Shininess
    type: 3
