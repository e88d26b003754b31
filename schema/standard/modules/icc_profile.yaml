# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ICC Profile
table: C.11.15-1
section: C.11.15
attributes:
  - keyword: ICCProfile
    type: 1
  - keyword: ColorSpace
    type: 3
    defined:
      - SRGB
      - ADOBERGB
      - ROMMRGB
