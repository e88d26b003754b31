# The content tree of structured reports.
version: 1
rules:
  - id: sr-root
    summary: The root of a report is no container
    message: the root content item must be a CONTAINER
    section: PS3.3 Table C.17-4
    keyword: ValueType
    tables: sr_document_content
    require: not ValueType != "CONTAINER"

  - id: sr-content
    summary: &sr_content A report has content that its IOD does not allow
    message: this IOD has no content items with numbers, coordinates or tables
    section: PS3.3 A.35.1.3.1.1
    keyword: ValueType
    tables: document_content
    iods: basic_text_sr
    require: not item.ValueType in ("NUM", "SCOORD", "SCOORD3D", "TCOORD", "TABLE")

  - id: sr-content
    summary: *sr_content
    message: this IOD has no content items with 3D coordinates or tables
    section: PS3.3 A.35.2.3.1.1, A.35.3.3.1.1
    keyword: ValueType
    tables: document_content
    iods: [enhanced_sr, comprehensive_sr]
    require: not item.ValueType in ("SCOORD3D", "TABLE")
