# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Extended Selector Attribute
table: 10-20a
section: "10.17"
attributes:
  - keyword: SelectorAttributeName
    type: 1
    paragraph: para_b4017a7b-f543-4dc6-bff6-02efbef70204
  - keyword: SelectorAttributeKeyword
    type: 3
    paragraph: para_55844928-ead8-4521-99ea-cfa094977cbc
  - keyword: SelectorAttributeVR
    type: 1
    paragraph: para_b144d234-95c4-4f16-a69f-d026697c6e6e
  - include: selector_attribute
    paragraph: para_5486a80a-58c6-466b-820a-983bd67fc452
