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
    message: this IOD has no content items with numbers or coordinates
    section: PS3.3 A.35.1
    keyword: ValueType
    tables: document_content
    iods: basic_text_sr
    require: not item.ValueType in ("NUM", "SCOORD", "SCOORD3D", "TCOORD")

  - id: sr-content
    summary: *sr_content
    message: this IOD has no content items with 3D coordinates
    section: PS3.3 A.35
    keyword: ValueType
    tables: document_content
    iods: [comprehensive_sr, enhanced_sr]
    require: not item.ValueType == "SCOORD3D"
