# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: ICC Profile
table: C.11.15-1
section: C.11.15
attributes:
  - keyword: ICCProfile
    type: 1
    paragraph: para_f22402d6-60da-4d69-bbf6-bbf52394226c
  - keyword: ColorSpace
    type: 3
    defined:
      - SRGB
      - ADOBERGB
      - ROMMRGB
    paragraph: para_0185de45-dfed-4a2a-ba32-f9beb18370d3
