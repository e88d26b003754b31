# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Hanging Protocol
table: A.44.3-1
section: A.44.3
modules:
  - module: sop_common
    entity: Hanging Protocol
    usage: M
    paragraph: para_52c5de9d-3a20-4fb8-b478-cbb602596718
  - module: hanging_protocol_definition
    entity: Hanging Protocol
    usage: M
    paragraph: para_e497f70d-8196-4050-be4f-ddb79389988d
  - module: hanging_protocol_environment
    entity: Hanging Protocol
    usage: M
    paragraph: para_af5d3322-5f14-4dea-8a2c-969c06b6486e
  - module: hanging_protocol_display
    entity: Hanging Protocol
    usage: M
    paragraph: para_b13bcb0c-95ff-48eb-a996-54bce00fb510
