<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>wavelet_sources</name>
    <message>
      <location filename="../algorithms/basement/basement.py" />
      <source>The basement's elevation needs the flight altitude, the terrain or the sensor's elevation. Give one.</source>
      <translation>Để tính cao độ mặt móng cần có độ cao bay, địa hình hoặc cao độ đầu đo. Hãy nhập một trong số đó.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/boreholes.py" />
      <source>The surface has no depth at any of the boreholes.</source>
      <translation>Mặt móng không có độ sâu tại lỗ khoan nào.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/boreholes.py" />
      <source>Boreholes compared: {count}. The untied surface less the drilled depth has a median of {bias} m and a median size of {size} m. Within two errors: {within}.</source>
      <translation>Số lỗ khoan được so sánh: {count}. Hiệu giữa mặt móng chưa hiệu chỉnh và độ sâu khoan có trung vị {bias} m, và trung vị của trị tuyệt đối là {size} m. Số lỗ khoan nằm trong hai lần sai số: {within}.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/boreholes.py" />
      <source>Choose the field of {name} that holds the depth to basement: {columns}.</source>
      <translation>Hãy chọn thuộc tính của {name} chứa độ sâu tới móng: {columns}.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/boreholes.py" />
      <source>No borehole has a depth. Choose the field that holds metres below the ground, 0 or more.</source>
      <translation>Không lỗ khoan nào có độ sâu. Hãy chọn thuộc tính chứa số mét tính từ mặt đất, từ 0 trở lên.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/boreholes.py" />
      <source>No borehole lies on the survey. Check both layers' CRS.</source>
      <translation>Không lỗ khoan nào nằm trong vùng khảo sát. Hãy kiểm tra hệ tọa độ của cả hai lớp.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/boreholes.py" />
      <source>Boreholes left out as their depth is missing or negative: {count} ({names}).</source>
      <translation>Số lỗ khoan bị loại vì độ sâu bị thiếu hoặc âm: {count} ({names}).</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/boreholes.py" />
      <source>Boreholes left out as they lie off the survey: {count} ({names}).</source>
      <translation>Số lỗ khoan bị loại vì nằm ngoài vùng khảo sát: {count} ({names}).</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/boreholes.py" />
      <source>The sensor is taken to be on the ground. If it flew, give its height to match the boreholes.</source>
      <translation>Đầu đo được coi là nằm trên mặt đất. Nếu là đo bay, hãy nhập độ cao đầu đo để so được với các lỗ khoan.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/boreholes.py" />
      <source>The surface is tied to the boreholes.</source>
      <translation>Mặt móng đã được hiệu chỉnh theo các lỗ khoan.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/estimate.py" />
      <source>Depths come from the means of {step} × {step} cells.</source>
      <translation>Độ sâu được tính từ giá trị trung bình của từng khối {step} × {step} ô.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/estimate.py" />
      <source>The raster was gridded from lines about {spacing} m apart.</source>
      <translation>Raster được nội suy từ các tuyến cách nhau khoảng {spacing} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/outputs.py" />
      <source>No depth to basement: the raster holds only noise or lone bodies, or is too small for their depth.</source>
      <translation>Không có độ sâu tới móng: raster chỉ chứa nhiễu hoặc các dị vật đơn lẻ, hoặc quá nhỏ so với độ sâu của chúng.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/outputs.py" />
      <source>{share:.0f} % of the survey has a depth to basement. Its median is {middle} m, nine tenths lie between {low} and {high} m, and the median error is {error} m.</source>
      <translation>{share:.0f} % vùng khảo sát có độ sâu tới móng. Trung vị là {middle} m, chín phần mười nằm trong khoảng từ {low} đến {high} m, và trung vị của sai số là {error} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/outputs.py" />
      <source>The relief is within the errors, so its highs and lows may not be real. A raster that was smoothed also gives a level surface, which is then too deep.</source>
      <translation>Độ nhấp nhô của mặt móng nằm trong sai số, nên các chỗ nhô và trũng có thể không có thật. Raster đã bị làm trơn cũng cho một mặt bằng phẳng, và khi đó mặt này sâu hơn thực tế.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/outputs.py" />
      <source>{share:.0f} % of the basement depths are only upper bounds: the cells and flight lines resolve nothing nearer the sensor than {limit} m.</source>
      <translation>{share:.0f} % các độ sâu tới móng chỉ là cận trên: ô lưới và tuyến bay không phân giải được những gì cách đầu đo dưới {limit} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/outputs.py" />
      <source>A grid of scattered stations gives such bounds too, however deep the basement is. If this is one, grid it again with cells about as wide as the stations are apart.</source>
      <translation>Lưới nội suy từ các điểm đo rải rác cũng cho các cận như vậy, dù móng sâu đến đâu. Nếu đúng là loại lưới đó, hãy nội suy lại với kích thước ô xấp xỉ khoảng cách giữa các điểm đo.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/outputs.py" />
      <source>{share:.0f} % of the basement came out well above the ground, and was set to 0. Check the heights.</source>
      <translation>{share:.0f} % mặt móng được tính ra cao hơn hẳn mặt đất, và đã được đặt bằng 0. Hãy kiểm tra các độ cao.</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/outputs.py" />
      <source>Depth (m)</source>
      <translation>Độ sâu (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/basement/outputs.py" />
      <source>An interval of {interval:g} m gives over {most} contours. Choose a wider one, or none.</source>
      <translation>Khoảng cao đều {interval:g} m cho hơn {most} đường đẳng sâu. Hãy chọn khoảng lớn hơn, hoặc để trống.</translation>
    </message>
    <message>
      <location filename="../algorithms/checks.py" />
      <source>{name} is {value}. Give a finite number.</source>
      <translation>{name} là {value}. Hãy nhập một số hữu hạn.</translation>
    </message>
    <message>
      <location filename="../algorithms/checks.py" />
      <source>{name} is {value:g}. Give {limit:g} or more.</source>
      <translation>{name} là {value:g}. Hãy nhập từ {limit:g} trở lên.</translation>
    </message>
    <message>
      <location filename="../algorithms/checks.py" />
      <source>{name} is {value:g}. Give {limit:g} or less.</source>
      <translation>{name} là {value:g}. Hãy nhập từ {limit:g} trở xuống.</translation>
    </message>
    <message>
      <location filename="../algorithms/edges/edge.py" />
      <source>Edge, the same at every scale</source>
      <translation>Số hiệu biên, chung cho mọi tỉ lệ</translation>
    </message>
    <message>
      <location filename="../algorithms/edges/edge.py" />
      <source>Scale (m)</source>
      <translation>Tỉ lệ (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/edges/edge.py" />
      <source>Mean gradient (unit per km)</source>
      <translation>Gradient trung bình (đơn vị/km)</translation>
    </message>
    <message>
      <location filename="../algorithms/edges/edge.py" />
      <source>Mean strike (°)</source>
      <translation>Đường phương trung bình (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/edges/edge.py" />
      <source>Straightness (0 ring, 1 line)</source>
      <translation>Độ thẳng (0 vòng kín, 1 đường thẳng)</translation>
    </message>
    <message>
      <location filename="../algorithms/edges/edge.py" />
      <source>Length (m)</source>
      <translation>Chiều dài (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/edges/edge.py" />
      <source>Structural index</source>
      <translation>Chỉ số cấu trúc</translation>
    </message>
    <message>
      <location filename="../algorithms/edges/edges.py" />
      <source>Scales: {scales}</source>
      <translation>Các tỉ lệ: {scales}</translation>
    </message>
    <message>
      <location filename="../algorithms/edges/edges.py" />
      <source>The noise is about {noise:.2g}, in the raster's unit.</source>
      <translation>Nhiễu vào khoảng {noise:.2g}, theo đơn vị của raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/edges/edges.py" />
      <source>The edges pass the limit of {most} vertices. Use coarser or fewer scales, a higher noise threshold, or an extent.</source>
      <translation>Các biên vượt giới hạn {most} đỉnh. Hãy dùng tỉ lệ lớn hơn hoặc ít tỉ lệ hơn, tăng ngưỡng nhiễu, hoặc giới hạn phạm vi.</translation>
    </message>
    <message>
      <location filename="../algorithms/field.py" />
      <source>Magnetic</source>
      <translation>Từ</translation>
    </message>
    <message>
      <location filename="../algorithms/field.py" />
      <source>Gravity</source>
      <translation>Trọng lực</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/diagnosis.py" />
      <source>{path} holds several grids. Add one of them as a layer, or name it: {names}</source>
      <translation>{path} chứa nhiều lưới. Hãy thêm một lưới làm lớp, hoặc nêu tên lưới đó: {names}</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/diagnosis.py" />
      <source>There is no raster {path}. Check the path or the layer's name.</source>
      <translation>Không có raster {path}. Hãy kiểm tra đường dẫn hoặc tên lớp.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/diagnosis.py" />
      <source>{path} is a Geosoft grid. Convert it with "Import grid" (importgrid) and use the result.</source>
      <translation>{path} là lưới Geosoft. Hãy chuyển đổi bằng "Nhập lưới" (importgrid) rồi dùng kết quả.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/diagnosis.py" />
      <source>{path} is the data of an ER Mapper grid. Choose its header, {path}.ers.</source>
      <translation>{path} là phần dữ liệu của một lưới ER Mapper. Hãy chọn tệp tiêu đề của nó, {path}.ers.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/diagnosis.py" />
      <source>{path} is a table that QGIS cannot open as a raster: it has a title, blanks such as NaN or *, or unsorted or uneven coordinates. Convert a regular grid with "Import grid" (importgrid), and grid other readings with gridpoints.</source>
      <translation>{path} là bảng mà QGIS không mở được thành raster: bảng có dòng tựa, có ô trống như NaN hoặc *, hoặc tọa độ chưa sắp xếp hay không đều. Hãy chuyển đổi lưới đều bằng "Nhập lưới" (importgrid), và nội suy các số đo khác bằng gridpoints.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/diagnosis.py" />
      <source>{path} cannot be opened as a raster: it is damaged, or in a format that GDAL does not read.</source>
      <translation>Không mở được {path} dưới dạng raster: tệp bị hỏng, hoặc có định dạng mà GDAL không đọc được.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/diagnosis.py" />
      <source>{path} is truncated or damaged ({reason}). Copy or export it again.</source>
      <translation>{path} bị cắt cụt hoặc bị hỏng ({reason}). Hãy sao chép hoặc xuất lại tệp.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/diagnosis.py" />
      <source>it has fewer values than cells</source>
      <translation>số giá trị ít hơn số ô lưới</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/geosoft.py" />
      <source>{path} is a Surfer grid, not a Geosoft one. Open it directly.</source>
      <translation>{path} là lưới Surfer, không phải lưới Geosoft. Hãy mở trực tiếp tệp này.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/geosoft.py" />
      <source>{path} is not a Geosoft binary grid, or its header is corrupt. Export it again.</source>
      <translation>{path} không phải là lưới nhị phân Geosoft, hoặc phần tiêu đề bị hỏng. Hãy xuất lại tệp.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/geosoft.py" />
      <source>{path} is a coloured picture of a map, not data. Use the grid it was made from.</source>
      <translation>{path} là ảnh màu của bản đồ, không phải dữ liệu. Hãy dùng lưới gốc đã tạo ra ảnh này.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/geosoft.py" />
      <source>{path} is corrupt, or has a side longer than the limit of {limit} cells.</source>
      <translation>{path} bị hỏng, hoặc có cạnh dài hơn giới hạn {limit} ô.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/geosoft.py" />
      <source>its header holds impossible values</source>
      <translation>phần tiêu đề chứa giá trị không hợp lệ</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/geosoft.py" />
      <source>its index of blocks is impossible</source>
      <translation>bảng chỉ mục các khối không hợp lệ</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/geosoft.py" />
      <source>a block is damaged, or compressed by a method other than zlib</source>
      <translation>một khối bị hỏng, hoặc được nén bằng phương pháp khác zlib</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/geosoft.py" />
      <source>There is no file {path}. Check the path.</source>
      <translation>Không có tệp {path}. Hãy kiểm tra đường dẫn.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/geosoft.py" />
      <source>{path} cannot be read: {reason}.</source>
      <translation>Không đọc được {path}: {reason}.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/geosoft.py" />
      <source>{path} is truncated: it is shorter than its header says. Copy or export it again.</source>
      <translation>{path} bị cắt cụt: tệp ngắn hơn kích thước ghi trong tiêu đề. Hãy sao chép hoặc xuất lại tệp.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/geosoft.py" />
      <source>{path} is corrupt: {reason}. Export it again, uncompressed.</source>
      <translation>{path} bị hỏng: {reason}. Hãy xuất lại tệp ở dạng không nén.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/geosoft_crs.py" />
      <source>The grid is a vertical section, not a map ({name}). Use a grid of the field in plan, or analyse the line's readings with profiletable.</source>
      <translation>Lưới này là mặt cắt thẳng đứng, không phải bản đồ ({name}). Hãy dùng lưới của trường trên bình đồ, hoặc phân tích số đo của tuyến bằng profiletable.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/netcdf.py" />
      <source>The coordinate “{name}” is not evenly spaced. Resample the grid first.</source>
      <translation>Tọa độ “{name}” không cách đều. Hãy lấy mẫu lại lưới trước.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/staging.py" />
      <source>{path} cannot be written: {reason}. Check that the disk has room and that no other program has the file open, or choose another place.</source>
      <translation>Không ghi được {path}: {reason}. Hãy kiểm tra đĩa còn chỗ trống và không có chương trình nào khác đang mở tệp, hoặc chọn nơi khác.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/staging.py" />
      <source>The folder {folder} does not exist. Create it, or choose another.</source>
      <translation>Thư mục {folder} không tồn tại. Hãy tạo thư mục đó, hoặc chọn thư mục khác.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/staging.py" />
      <source>{path} is a folder or a device. Choose a file's name.</source>
      <translation>{path} là thư mục hoặc thiết bị. Hãy chọn một tên tệp.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/staging.py" />
      <source>it is read-only</source>
      <translation>tệp chỉ cho phép đọc</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/staging.py" />
      <source>{path} is locked, because it is loaded as the layer “{layer}”. Remove that layer from the project, or choose another name.</source>
      <translation>{path} bị khóa vì đang được mở thành lớp “{layer}”. Hãy gỡ lớp đó khỏi dự án, hoặc chọn tên khác.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/staging.py" />
      <source>The output {path} would overwrite the input {file}. Choose another name.</source>
      <translation>Đầu ra {path} sẽ ghi đè lên đầu vào {file}. Hãy chọn tên khác.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/staging.py" />
      <source>Two outputs would be written to {path}. Give each its own name.</source>
      <translation>Hai đầu ra sẽ cùng được ghi vào {path}. Hãy đặt cho mỗi đầu ra một tên riêng.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/staging.py" />
      <source>it needs {size:.2f} MB, and {free:.2f} MB are free</source>
      <translation>cần {size:.2f} MB nhưng chỉ còn trống {free:.2f} MB</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/aseg.py" />
      <source>{path} defines no fields. Check that it is the survey's ASEG-GDF2 definition.</source>
      <translation>{path} không định nghĩa cột nào. Hãy kiểm tra xem đó có phải tệp định nghĩa ASEG-GDF2 của dữ liệu không.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/aseg.py" />
      <source>Row {row} does not have the fields that the .dfn file defines.</source>
      <translation>Hàng {row} không có các cột mà tệp .dfn định nghĩa.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/choice.py" />
      <source>“{text}” does not name columns. Write value=NAME; height=NAME, with any of: {roles}.</source>
      <translation>“{text}” không chỉ ra tên cột. Hãy viết value=TÊN; height=TÊN, với các từ khóa: {roles}.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/choice.py" />
      <source>Choose the column that holds the readings, from: {columns}.</source>
      <translation>Hãy chọn cột chứa số đo trong các cột: {columns}.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/delimited.py" />
      <source>Row {row} has {count} cells where the table has {columns} columns. Check it for a decimal comma or a missing cell.</source>
      <translation>Hàng {row} có {count} ô trong khi bảng có {columns} cột. Hãy kiểm tra xem hàng có dấu phẩy thập phân hay thiếu ô không.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/delimited.py" />
      <source>Row {row} is a summary, “{cell}”, and was left out.</source>
      <translation>Hàng {row} là hàng tổng hợp, “{cell}”, nên đã bị bỏ qua.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/delimited.py" />
      <source>The file holds no table of numbers. Give a text table, a spreadsheet or a point layer.</source>
      <translation>Tệp không chứa bảng số nào. Hãy dùng bảng dạng văn bản, bảng tính hoặc lớp điểm.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/files.py" />
      <source>{path} only defines the columns. Put the survey's .dat file beside it.</source>
      <translation>{path} chỉ định nghĩa các cột. Hãy đặt tệp dữ liệu .dat bên cạnh nó.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/numbers.py" />
      <source>Rows left out as “{name}” is not a number: {count}. The first is row {row}: “{cell}”.</source>
      <translation>Số hàng bị bỏ qua vì “{name}” không phải là số: {count}. Hàng đầu tiên là hàng {row}: “{cell}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/numbers.py" />
      <source>Row {row}: “{cell}” in the column “{name}” is not a number. Correct it or empty it.</source>
      <translation>Hàng {row}: “{cell}” ở cột “{name}” không phải là số. Hãy sửa hoặc để trống ô này.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/numbers.py" />
      <source>Row {row}: “{cell}” in the column “{name}” could have decimals or thousands. Save the table with decimal points and no thousands separators.</source>
      <translation>Hàng {row}: không rõ dấu trong “{cell}” ở cột “{name}” là dấu thập phân hay dấu phân cách hàng nghìn. Hãy lưu bảng với dấu chấm thập phân và không có dấu phân cách hàng nghìn.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/rows.py" />
      <source>“{name}” is {value} in {count} rows, which is taken to mean no reading.</source>
      <translation>“{name}” bằng {value} ở {count} hàng, và giá trị này được hiểu là không có số đo.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/rows.py" />
      <source>{path} has no points, and no columns named x and y or longitude and latitude. It has: {columns}.</source>
      <translation>{path} không có điểm, cũng không có các cột tên là x và y hoặc longitude và latitude. Các cột hiện có: {columns}.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/rows.py" />
      <source>Longitude and latitude are the wrong way round, and were swapped.</source>
      <translation>Kinh độ và vĩ độ bị đảo chỗ, và đã được đổi lại.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/rows.py" />
      <source>The positions have no CRS, and are taken as degrees of longitude and latitude in WGS 84.</source>
      <translation>Các vị trí không có hệ tọa độ, và được coi là kinh độ, vĩ độ trong WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/rows.py" />
      <source>The positions are degrees although the CRS is not, and are taken to be in WGS 84.</source>
      <translation>Các vị trí tính bằng độ dù hệ tọa độ thì không, nên được coi là thuộc WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/rows.py" />
      <source>The CRS is in degrees, which these positions cannot be. They are taken as metres.</source>
      <translation>Hệ tọa độ tính bằng độ, nhưng các vị trí này không thể là độ. Chúng được coi là mét.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/rows.py" />
      <source>Rows left out as their position is far from all others, or impossible: {count} ({rows}).</source>
      <translation>Số hàng bị loại vì vị trí quá xa các hàng khác hoặc không thể có: {count} ({rows}).</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/table.py" />
      <source>{path} has no column “{name}”. Give one of these, or its number from 1: {columns}.</source>
      <translation>{path} không có cột “{name}”. Hãy nêu một trong các cột sau, hoặc số thứ tự của cột tính từ 1: {columns}.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/table.py" />
      <source>Rows without a position or a value: {count} ({rows}).</source>
      <translation>Số hàng không có vị trí hoặc giá trị: {count} ({rows}).</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/table.py" />
      <source>Rows left out: {count} ({rows}).</source>
      <translation>Số hàng bị loại: {count} ({rows}).</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/tables/text.py" />
      <source>{path} cannot be read: {reason}. Check that the file is whole.</source>
      <translation>Không đọc được {path}: {reason}. Hãy kiểm tra xem tệp có đầy đủ không.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/text_grid.py" />
      <source>The grid's values are taken from the column “{name}”.</source>
      <translation>Giá trị của lưới được lấy từ cột “{name}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/formats/text_grid.py" />
      <source>{path} is not a regular grid of x, y and value, with one value at each node. Grid lines or scattered points with gridpoints.</source>
      <translation>{path} không phải lưới đều gồm x, y và giá trị, với mỗi nút một giá trị. Hãy nội suy các tuyến hoặc điểm rải rác bằng gridpoints.</translation>
    </message>
    <message>
      <location filename="../algorithms/forward/description.py" />
      <source>Body {label} has the unknown shape "{shape}". Use one of: {shapes}.</source>
      <translation>Dị vật {label} có hình dạng không xác định "{shape}". Hãy dùng một trong các dạng: {shapes}.</translation>
    </message>
    <message>
      <location filename="../algorithms/forward/description.py" />
      <source>Body {label} ({shape}) needs a positive "{name}", in metres. Fill in that attribute.</source>
      <translation>Dị vật {label} ({shape}) cần giá trị "{name}" dương, tính bằng mét. Hãy điền thuộc tính đó.</translation>
    </message>
    <message>
      <location filename="../algorithms/forward/description.py" />
      <source>Body {label} has its bottom or centre above its top. Correct its depths.</source>
      <translation>Dị vật {label} có đáy hoặc tâm nằm cao hơn mặt trên. Hãy sửa các độ sâu của nó.</translation>
    </message>
    <message>
      <location filename="../algorithms/forward/description.py" />
      <source>Body {label} has "{value}" for "{name}". Enter a number, with a decimal point and no unit.</source>
      <translation>Dị vật {label} có giá trị "{value}" ở thuộc tính "{name}". Hãy nhập một số, dùng dấu chấm thập phân và không kèm đơn vị.</translation>
    </message>
    <message>
      <location filename="../algorithms/forward/model.py" />
      <source>There are more than {most} bodies, which is the limit. Select fewer.</source>
      <translation>Số dị vật vượt giới hạn {most}. Hãy chọn ít hơn.</translation>
    </message>
    <message>
      <location filename="../algorithms/forward/model.py" />
      <source>The layer of bodies has no points. Add at least one, with a depth.</source>
      <translation>Lớp dị vật không có điểm nào. Hãy thêm ít nhất một điểm có độ sâu.</translation>
    </message>
    <message>
      <location filename="../algorithms/forward/model.py" />
      <source>Bodies times cells is limited to {most:.0e}. Use fewer bodies, larger cells or a smaller extent.</source>
      <translation>Tích của số dị vật và số ô lưới không được vượt quá {most:.0e}. Hãy dùng ít dị vật hơn, ô lớn hơn hoặc phạm vi nhỏ hơn.</translation>
    </message>
    <message>
      <location filename="../algorithms/forward/rows.py" />
      <source>No body has a position. Check the layer's points and its CRS.</source>
      <translation>Không dị vật nào có vị trí. Hãy kiểm tra các điểm và hệ tọa độ của lớp.</translation>
    </message>
    <message>
      <location filename="../algorithms/forward/rows.py" />
      <source>Bodies left out as they have no position: {count} ({rows}).</source>
      <translation>Số dị vật bị loại vì không có vị trí: {count} ({rows}).</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/band.py" />
      <source>The band holds complex numbers. Use a band of real field values.</source>
      <translation>Kênh này chứa số phức. Hãy dùng kênh chứa giá trị trường là số thực.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/band.py" />
      <source>The band is labelled as a colour. If it is a picture, use the grid of values instead.</source>
      <translation>Kênh này được gắn nhãn là kênh màu. Nếu đây là ảnh, hãy dùng lưới giá trị thay cho nó.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/band.py" />
      <source>The band holds only 256 levels. If it is a grey picture of a map, use the grid of values instead.</source>
      <translation>Kênh này chỉ có 256 mức. Nếu đây là ảnh xám của bản đồ, hãy dùng lưới giá trị gốc.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/band.py" />
      <source>Band {band} holds a picture's colours, so band {other} is used.</source>
      <translation>Kênh {band} chứa màu của ảnh, nên kênh {other} được dùng.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/band.py" />
      <source>The raster has no band {band}. Choose one from 1 to {count}.</source>
      <translation>Raster không có kênh {band}. Hãy chọn một kênh từ 1 đến {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/band.py" />
      <source>The raster is a coloured picture of a map, not data: its cells hold colours instead of field values. Use the grid that the picture was made from.</source>
      <translation>Raster là ảnh màu của bản đồ, không phải dữ liệu: các ô chứa màu thay vì giá trị trường. Hãy dùng lưới gốc đã tạo ra ảnh này.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/blanks.py" />
      <source>A resampling has mixed the null value into the edge of the data, which is taken as no-data: {cells}. Declare the no-data value before you resample.</source>
      <translation>Việc lấy mẫu lại đã trộn giá trị rỗng vào rìa dữ liệu, nên phần rìa được coi là không có dữ liệu: {cells}. Hãy khai báo giá trị rỗng trước khi lấy mẫu lại.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/blanks.py" />
      <source>Lone spikes or dropouts, too sharp for any source, are taken as no-data: {cells}.</source>
      <translation>Các giá trị đột biến hoặc mất tín hiệu đơn lẻ, quá nhọn đối với mọi nguồn, được coi là không có dữ liệu: {cells}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/dummies.py" />
      <source>The value {value} is taken as no-data, although the file does not declare it: {cells}.</source>
      <translation>Giá trị {value} được coi là không có dữ liệu, dù tệp không khai báo như vậy: {cells}.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/dummies.py" />
      <source>{count} cells</source>
      <translation>{count} ô</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/dummies.py" />
      <source>at least {count} cells</source>
      <translation>ít nhất {count} ô</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/extent.py" />
      <source>The extent lies outside the raster. Choose one that overlaps it, or leave it unset.</source>
      <translation>Phạm vi nằm ngoài raster. Hãy chọn phạm vi giao với raster, hoặc để trống.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/placement.py" />
      <source>The raster's cells have no size. Correct its georeferencing.</source>
      <translation>Các ô của raster không có kích thước. Hãy sửa tham chiếu địa lý của raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/placement.py" />
      <source>The raster is not georeferenced: its cells are taken as 1 m, so depths are in cells.</source>
      <translation>Raster chưa có tham chiếu địa lý: mỗi ô được coi là 1 m, nên độ sâu được tính theo số ô.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/placement.py" />
      <source>The raster has no CRS, and its coordinates look like degrees: they are taken as longitude and latitude. Set the layer's CRS to confirm or correct this.</source>
      <translation>Raster không có hệ tọa độ, và tọa độ có vẻ tính bằng độ: chúng được coi là kinh độ và vĩ độ. Hãy đặt hệ tọa độ cho lớp để xác nhận hoặc sửa lại.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/placement.py" />
      <source>The raster has no CRS: its coordinates are taken as metres. If they are not, set its CRS.</source>
      <translation>Raster không có hệ tọa độ: tọa độ được coi là tính bằng mét. Nếu không đúng, hãy đặt hệ tọa độ cho raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/placement.py" />
      <source>Coordinates as small as these could also be degrees or kilometres.</source>
      <translation>Tọa độ nhỏ như thế này cũng có thể tính bằng độ hoặc kilômét.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/placement.py" />
      <source>The raster's CRS is in degrees, but it reaches latitude {latitude:.0f}. Set the CRS that it was made in.</source>
      <translation>Hệ tọa độ của raster tính bằng độ, nhưng raster trải tới vĩ độ {latitude:.0f}. Hãy đặt đúng hệ tọa độ đã dùng khi lập raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/placement.py" />
      <source>The raster's CRS is a projected one, but its coordinates look like degrees. Check its CRS.</source>
      <translation>Raster dùng hệ tọa độ phẳng, nhưng tọa độ có vẻ tính bằng độ. Hãy kiểm tra hệ tọa độ.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/placement.py" />
      <source>On the ground, the raster's rows and columns are {angle:.0f}° from a right angle, which distorts shapes and depths. Reproject it to a local CRS such as UTM.</source>
      <translation>Trên thực địa, hàng và cột của raster lệch {angle:.0f}° so với góc vuông, làm sai lệch hình dạng và độ sâu. Hãy chuyển raster sang một hệ tọa độ địa phương như UTM.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/screening.py" />
      <source>The raster has data only along flight lines or at stations, with gaps of no-data between them, so sources will be missed or wrong. Interpolate it first: grid the readings with gridpoints.</source>
      <translation>Raster chỉ có dữ liệu dọc các tuyến bay hoặc tại các điểm đo, giữa chúng là khoảng trống, nên các nguồn sẽ bị bỏ sót hoặc sai. Hãy nội suy số đo thành lưới bằng gridpoints trước.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/screening.py" />
      <source>The raster was resampled by nearest neighbour, which is Warp's default. That leaves steps in the field, and spoils depths. Use the original grid, in its own CRS, or resample it by cubic convolution.</source>
      <translation>Raster đã được lấy mẫu lại theo láng giềng gần nhất, là mặc định của Warp. Cách này để lại các bậc trong trường và làm sai độ sâu. Hãy dùng lưới gốc trong hệ tọa độ của nó, hoặc lấy mẫu lại bằng tích chập bậc ba.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/screening.py" />
      <source>The raster is too small: {cols} × {rows} cells. Use one of at least {least} × {least} cells.</source>
      <translation>Raster quá nhỏ: {cols} × {rows} ô. Hãy dùng raster có ít nhất {least} × {least} ô.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/screening.py" />
      <source>The raster is too large: {cols} × {rows} cells, and the limit is {most} billion. Choose a part of it with EXTENT (Limit to extent, or --extent in the command).</source>
      <translation>Raster quá lớn: {cols} × {rows} ô, trong khi giới hạn là {most} tỉ ô. Hãy chọn một phần bằng EXTENT (Giới hạn trong phạm vi, hoặc --extent trong dòng lệnh).</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/screening.py" />
      <source>The raster is empty: every cell is no-data. Check the band and its no-data value.</source>
      <translation>Raster rỗng: mọi ô đều không có dữ liệu. Hãy kiểm tra kênh và giá trị no-data của kênh.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/screening.py" />
      <source>The raster is constant: every cell is {value:g}. Choose the band that holds the anomaly.</source>
      <translation>Raster là hằng số: mọi ô đều bằng {value:g}. Hãy chọn kênh chứa dị thường.</translation>
    </message>
    <message>
      <location filename="../algorithms/grid/tiles.py" />
      <source>The output would take {size:.0f} GB, and the limit is {most} GB. Ask for fewer bands or set an extent.</source>
      <translation>Đầu ra sẽ chiếm {size:.0f} GB, trong khi giới hạn là {most} GB. Hãy giảm số kênh hoặc giới hạn phạm vi.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/chain.py" />
      <source>Lines or stations are about {spacing:g} m apart. Cells are {cell:g} m.</source>
      <translation>Các tuyến hoặc điểm đo cách nhau khoảng {spacing:g} m. Kích thước ô là {cell:g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/chain.py" />
      <source>Level errors taken off {count} lines: {usual:.3g} (root mean square), at most {most:.3g}.</source>
      <translation>Đã khử sai số mức của {count} tuyến: {usual:.3g} (trung phương), lớn nhất {most:.3g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/chain.py" />
      <source>Error at {count} held-out readings: {error:.3g} (root mean square), {median:.3g} (median). The readings' standard deviation is {spread:.3g}.</source>
      <translation>Sai số tại {count} số đo được giữ lại để kiểm tra: {error:.3g} (trung phương), {median:.3g} (trung vị). Độ lệch chuẩn của các số đo là {spread:.3g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/chain.py" />
      <source>The level of {level:g} m lies too far below the readings over {share:.0%} of the survey, which gets no value. They reach {top:.0f} m: choose a level near or above that.</source>
      <translation>Cao độ {level:g} m thấp hơn các số đo quá nhiều trên {share:.0%} vùng khảo sát, nên phần đó không có giá trị. Các số đo lên tới {top:.0f} m: hãy chọn cao độ xấp xỉ hoặc cao hơn mức đó.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/coverage.py" />
      <source>The readings lie along one or two lines, and a grid needs at least three. Check the columns of x and y, or use “Analyse traverses or flight lines from a table”.</source>
      <translation>Các số đo nằm trên một hoặc hai tuyến, trong khi lưới cần ít nhất ba. Hãy kiểm tra các cột x và y, hoặc dùng “Phân tích tuyến mặt đất hoặc tuyến bay từ bảng”.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/mosaic.py" />
      <source>Cells of {cell:g} m give a grid of {cols:.0f} × {rows:.0f}, which must be between 3 × 3 and {limit} cells. Change the cell size, or grid distant areas apart.</source>
      <translation>Ô {cell:g} m cho lưới {cols:.0f} × {rows:.0f}, trong khi lưới phải có từ 3 × 3 đến {limit} ô. Hãy đổi kích thước ô, hoặc nội suy riêng các vùng ở xa nhau.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/screening.py" />
      <source>Rows left out as dropouts or lone spikes: {count} ({rows}).</source>
      <translation>Số hàng bị loại vì mất tín hiệu hoặc đột biến đơn lẻ: {count} ({rows}).</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/screening.py" />
      <source>Rows whose elevation is missing or false, and is taken from the nearest: {count} ({rows}).</source>
      <translation>Số hàng có cao độ bị thiếu hoặc sai, và được lấy theo điểm gần nhất: {count} ({rows}).</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/tables.py" />
      <source>Value: {value}. Position: {position}. Sensor elevation: {height}. Line: {line}.</source>
      <translation>Giá trị: {value}. Vị trí: {position}. Cao độ đầu đo: {height}. Tuyến: {line}.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/tables.py" />
      <source>the layer's points</source>
      <translation>các điểm của lớp</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/tables.py" />
      <source>A level needs the elevation of each reading. Choose its column, or leave the level unset.</source>
      <translation>Để tính lưới ở một cao độ cần có cao độ của từng số đo. Hãy chọn cột đó, hoặc để trống cao độ của lưới.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/tables.py" />
      <source>With no elevations, the readings are taken to lie on a level surface, at 0 m.</source>
      <translation>Vì không có cao độ, các số đo được coi là nằm trên mặt phẳng ngang ở 0 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/tables.py" />
      <source>The table has {count} rows with a position and a value in “{name}”, and a grid needs at least {least}. Check the columns that were chosen.</source>
      <translation>Bảng có {count} hàng có vị trí và có giá trị ở “{name}”, trong khi lưới cần ít nhất {least}. Hãy kiểm tra các cột đã chọn.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/tables.py" />
      <source>The values are constant. Choose the column that holds the anomaly.</source>
      <translation>Các giá trị không đổi. Hãy chọn cột chứa dị thường.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/tables.py" />
      <source>Readings: {count}.</source>
      <translation>Số lượng số đo: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/tables.py" />
      <source>The readings span {span:.0f}° of longitude, too much for one UTM zone. If they are not in degrees, set their CRS; if they are, reproject them first.</source>
      <translation>Các số đo trải trên {span:.0f}° kinh độ, quá rộng cho một múi UTM. Nếu tọa độ không tính bằng độ, hãy đặt hệ tọa độ; nếu đúng là độ, hãy chuyển hệ tọa độ trước.</translation>
    </message>
    <message>
      <location filename="../algorithms/gridding/tables.py" />
      <source>The line column does not part the readings into lines, so they are not levelled.</source>
      <translation>Cột tuyến không chia được các số đo thành tuyến, nên chúng không được cân bằng mức.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpretation/chain.py" />
      <source>The edges are left out; run Multiscale edges for them. {reason}</source>
      <translation>Các biên bị bỏ qua; hãy chạy Xác định biên đa tỉ lệ để có chúng. {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/interpretation/chain.py" />
      <source>A gradient of over {most:g} million cells gets no basement, edges or profiles. Set an extent to have them.</source>
      <translation>Lưới gradient trên {most:g} triệu ô sẽ không có mặt móng, biên hay tuyến. Hãy đặt phạm vi để có các kết quả này.</translation>
    </message>
    <message>
      <location filename="../algorithms/interpretation/crossing.py" />
      <source>Rank of the body or lineament</source>
      <translation>Thứ hạng của dị vật hoặc cấu trúc dạng tuyến</translation>
    </message>
    <message>
      <location filename="../algorithms/interpretation/crossing.py" />
      <source>Azimuth of the line (°)</source>
      <translation>Phương vị của tuyến (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpretation/crossing.py" />
      <source>Depth from the 2-D fit (m)</source>
      <translation>Độ sâu theo phép khớp 2D (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpretation/crossing.py" />
      <source>Depth from the profile (m)</source>
      <translation>Độ sâu theo tuyến (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpretation/crossing.py" />
      <source>Depth error from the profile (m)</source>
      <translation>Sai số độ sâu theo tuyến (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/interpretation/crossing.py" />
      <source>Structural index from the profile</source>
      <translation>Chỉ số cấu trúc theo tuyến</translation>
    </message>
    <message>
      <location filename="../algorithms/interpretation/crossing.py" />
      <source>Name in the report</source>
      <translation>Tên trong báo cáo</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/result.py" />
      <source>Line (feature id)</source>
      <translation>Tuyến (mã đối tượng)</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/result.py" />
      <source>Line name</source>
      <translation>Tên tuyến</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/result.py" />
      <source>Distance along the line (m)</source>
      <translation>Khoảng cách dọc tuyến (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/result.py" />
      <source>Apparent width (m)</source>
      <translation>Bề rộng biểu kiến (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/result.py" />
      <source>Offset to the right of the line (m)</source>
      <translation>Độ lệch về bên phải tuyến (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/result.py" />
      <source>Field value</source>
      <translation>Giá trị trường</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/result.py" />
      <source>Line</source>
      <translation>Tuyến</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/runs.py" />
      <source>Line {number}</source>
      <translation>Tuyến {number}</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/runs.py" />
      <source>Both a constant flight altitude and the sensor's elevations are given. Unset one.</source>
      <translation>Đã nhập cả độ cao bay không đổi lẫn cao độ đầu đo. Hãy bỏ một trong hai.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/runs.py" />
      <source>The table has no positions at which to read the terrain. Give x and y, or unset it.</source>
      <translation>Bảng không có vị trí để đọc địa hình. Hãy cung cấp x và y, hoặc bỏ địa hình.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/runs.py" />
      <source>The table names {count} lines, past the limit of {limit}. Check the line column.</source>
      <translation>Bảng có {count} tuyến, vượt giới hạn {limit}. Hãy kiểm tra cột tuyến.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/runs.py" />
      <source>{line} holds {count} lines whose readings differ. They were told apart by the order of the rows, and each is analysed on its own.</source>
      <translation>{line} chứa {count} tuyến có số đo khác nhau. Chúng được tách ra theo thứ tự các hàng, và từng tuyến được phân tích riêng.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/runs.py" />
      <source>{line}, part {part}</source>
      <translation>{line}, phần {part}</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/runs.py" />
      <source>No line could be used. {first}</source>
      <translation>Không dùng được tuyến nào. {first}</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/strip.py" />
      <source>it does not cross the raster's data. Check where it lies, and the CRS of both layers.</source>
      <translation>tuyến không cắt qua vùng có dữ liệu của raster. Hãy kiểm tra vị trí tuyến và hệ tọa độ của cả hai lớp.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/strip.py" />
      <source>it has data for only {count} samples, and {least} are needed. Draw it longer.</source>
      <translation>tuyến chỉ có dữ liệu ở {count} mẫu, trong khi cần {least}. Hãy vẽ tuyến dài hơn.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/strip.py" />
      <source>the raster is constant along it. Check the band, or draw it across an anomaly.</source>
      <translation>raster không đổi dọc theo tuyến. Hãy kiểm tra kênh, hoặc vẽ tuyến cắt qua một dị thường.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/lines.py" />
      <source>Rows left out as they name no line: {count}.</source>
      <translation>Số hàng bị loại vì không có tên tuyến: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/lines.py" />
      <source>it holds several lines, or stations scattered over an area. Choose the column that names the lines, or grid the readings.</source>
      <translation>dữ liệu gồm nhiều tuyến, hoặc các điểm đo rải trên một diện tích. Hãy chọn cột chứa tên tuyến, hoặc nội suy số đo thành lưới.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/lines.py" />
      <source>none of its stations has a position. Check their coordinates.</source>
      <translation>không điểm đo nào có vị trí. Hãy kiểm tra tọa độ của chúng.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/lines.py" />
      <source>Stations lie up to {offset:.0f} m off a straight line, and were projected onto it. For a bent traverse, give a distance column.</source>
      <translation>Các điểm đo lệch khỏi đường thẳng tới {offset:.0f} m và đã được chiếu lên đường đó. Với tuyến đo gấp khúc, hãy chỉ định cột khoảng cách.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/stations.py" />
      <source>The readings are taken from the column “{name}”.</source>
      <translation>Số đo được lấy từ cột “{name}”.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/stations.py" />
      <source>The table has no points to measure between. Choose the column that holds the distance, or those of x and y.</source>
      <translation>Bảng không có các điểm để đo khoảng cách. Hãy chọn cột chứa khoảng cách, hoặc các cột x và y.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/stations.py" />
      <source>The column “{name}” holds no heights. Choose another, or leave it unset.</source>
      <translation>Cột “{name}” không chứa độ cao. Hãy chọn cột khác, hoặc để trống.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/stations.py" />
      <source>The table names {count} lines, and each is analysed on its own. Choose the line column to confirm this.</source>
      <translation>Bảng có {count} tuyến, và từng tuyến được phân tích riêng. Hãy chọn cột tuyến để xác nhận điều này.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/stations.py" />
      <source>No row has a position. Choose the column that holds the distance.</source>
      <translation>Không hàng nào có vị trí. Hãy chọn cột chứa khoảng cách.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/traverse.py" />
      <source>Dropouts and lone spikes, taken as missing readings: {count}. The first is {value} at {distance:g} m.</source>
      <translation>Số điểm mất tín hiệu và đột biến đơn lẻ, được coi là thiếu số đo: {count}. Điểm đầu tiên là {value} tại {distance:g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/traverse.py" />
      <source>Missing or wrong heights, taken from the stations around: {count}.</source>
      <translation>Số độ cao bị thiếu hoặc sai, được lấy theo các điểm đo xung quanh: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/traverse.py" />
      <source>Gaps in the traverse: {count}. No source is sought within them.</source>
      <translation>Số đoạn trống trên tuyến đo: {count}. Không tìm nguồn trong các đoạn này.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/traverse.py" />
      <source>its values are constant. Choose the column that holds the anomaly.</source>
      <translation>các giá trị không đổi. Hãy chọn cột chứa dị thường.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/traverse.py" />
      <source>it has {count} stations with a distance and a value, and at least {least} are needed. Check the columns that you chose.</source>
      <translation>tuyến có {count} điểm đo có khoảng cách và giá trị, trong khi cần ít nhất {least}. Hãy kiểm tra các cột đã chọn.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/tables/traverse.py" />
      <source>it runs from {first:g} to {last:g} m with stations {step:g} m apart, past the limit of {limit} samples. Check for a wrong distance, or split it at its gaps.</source>
      <translation>tuyến chạy từ {first:g} đến {last:g} m với các điểm đo cách nhau {step:g} m, vượt giới hạn {limit} mẫu. Hãy kiểm tra xem có khoảng cách nào sai không, hoặc chia tuyến tại các chỗ trống.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/track.py" />
      <source>it has a vertex that cannot be placed in the raster's CRS. Check the layer's CRS.</source>
      <translation>tuyến có một đỉnh không chuyển được sang hệ tọa độ của raster. Hãy kiểm tra hệ tọa độ của lớp.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/track.py" />
      <source>it has no length. Draw it again.</source>
      <translation>tuyến có chiều dài bằng không. Hãy vẽ lại.</translation>
    </message>
    <message>
      <location filename="../algorithms/profiles/track.py" />
      <source>A line runs for {count} samples, past the limit of {limit}. Split it.</source>
      <translation>Một tuyến dài {count} mẫu, vượt giới hạn {limit}. Hãy chia nhỏ tuyến.</translation>
    </message>
    <message>
      <location filename="../algorithms/published/along_profile.py" />
      <source>The published constants put {count} sources above the sensor, and they were left out. Those constants suit cells of about 2 km; use the derived ones.</source>
      <translation>Các hằng số đã công bố đặt {count} nguồn cao hơn đầu đo, nên các nguồn này bị loại. Các hằng số đó phù hợp với ô lưới khoảng 2 km; hãy dùng hằng số suy từ mô hình thuận.</translation>
    </message>
    <message>
      <location filename="../algorithms/published/rule.py" />
      <source>The exponent n must lie between 0 and {limit}.</source>
      <translation>Số mũ n phải nằm trong khoảng từ 0 đến {limit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/published/rule.py" />
      <source>Constants are published only for n = 0 and n = 0.9. Use one of those, or the derived constants.</source>
      <translation>Các hằng số chỉ được công bố cho n = 0 và n = 0.9. Hãy dùng một trong hai giá trị đó, hoặc dùng hằng số suy từ mô hình thuận.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>Depth to the top of the magnetic or dense rocks, and its standard error. Hatched depths are upper bounds, and blank ground has no depth.</source>
      <translation>Độ sâu tới mặt trên của đá có từ tính hoặc mật độ cao, và sai số chuẩn của nó. Vùng gạch chéo là cận trên, còn vùng để trắng không có độ sâu.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>The basement from A to B, with bands of one and two errors. It is dotted where it is an upper bound.</source>
      <translation>Mặt móng từ A đến B, với các dải một và hai lần sai số. Nét chấm là nơi độ sâu chỉ là cận trên.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>Error (m)</source>
      <translation>Sai số (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>Basement</source>
      <translation>Mặt móng</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>Distance from A ({unit})</source>
      <translation>Khoảng cách từ A ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>Elevation (m)</source>
      <translation>Cao độ (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>Boreholes</source>
      <translation>Các lỗ khoan</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>The table holds the {count} that differ most.</source>
      <translation>Bảng liệt kê {count} lỗ khoan chênh lệch nhiều nhất.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>Borehole</source>
      <translation>Lỗ khoan</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>Drilled (m)</source>
      <translation>Theo khoan (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>Untied surface (m)</source>
      <translation>Mặt chưa hiệu chỉnh (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>Difference (m)</source>
      <translation>Chênh lệch (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/basement.py" />
      <source>upper bound</source>
      <translation>cận trên</translation>
    </message>
    <message>
      <location filename="../algorithms/report/datum.py" />
      <source>Depths are below the ground of the terrain raster.</source>
      <translation>Độ sâu được tính từ mặt đất theo raster địa hình.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/datum.py" />
      <source>Depths are below the ground, {height:g} m under the sensor.</source>
      <translation>Độ sâu được tính từ mặt đất, thấp hơn đầu đo {height:g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/datum.py" />
      <source>Depths are below the sensor, not the ground: no sensor height was given.</source>
      <translation>Độ sâu được tính từ đầu đo, không phải từ mặt đất, vì chưa nhập độ cao đầu đo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/datum.py" />
      <source>Ground</source>
      <translation>Mặt đất</translation>
    </message>
    <message>
      <location filename="../algorithms/report/datum.py" />
      <source>Sensor</source>
      <translation>Đầu đo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/figures.py" />
      <source>Figures need the Python package matplotlib, which is missing. Install it, or ask for no report.</source>
      <translation>Để vẽ hình cần gói Python matplotlib, nhưng gói này chưa được cài. Hãy cài gói đó, hoặc không yêu cầu báo cáo.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/close_up.py" />
      <source>Data</source>
      <translation>Dữ liệu</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/close_up.py" />
      <source>Fit</source>
      <translation>Mô hình khớp</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/close_up.py" />
      <source>Leftover</source>
      <translation>Phần còn lại</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/close_up.py" />
      <source>Depth (−) and
scale (+), {unit}</source>
      <translation>Độ sâu (−) và
tỉ lệ (+), {unit}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/close_up.py" />
      <source>Distance from A to B ({unit})</source>
      <translation>Khoảng cách từ A đến B ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/close_up.py" />
      <source>Field
(data's unit)</source>
      <translation>Trường
(đơn vị dữ liệu)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/close_up.py" />
      <source>Profile</source>
      <translation>Tuyến</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Interpretation of {name}</source>
      <translation>Kết quả minh giải {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>How far to trust it</source>
      <translation>Mức độ tin cậy</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Depth to basement</source>
      <translation>Độ sâu tới móng</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Regional and residual fields</source>
      <translation>Dị thường khu vực và dị thường địa phương</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>The regional holds the waves longer than about {length}, and the residual the rest. These maps are for viewing: the sources were fitted to the input, so the split moves no depth.</source>
      <translation>Dị thường khu vực gồm các bước sóng dài hơn khoảng {length}, còn dị thường địa phương là phần còn lại. Các bản đồ này chỉ để xem: các nguồn được khớp với dữ liệu đầu vào, nên việc tách trường không làm đổi độ sâu nào.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Edges</source>
      <translation>Các biên</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>The leading targets</source>
      <translation>Các đối tượng hàng đầu</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>The maps show the data less a smooth regional, the field of all the sources, and their difference. A fit is good if its leftover shows no trace of the target. The wavelet section along A–B checks the depth by another method: its white lines converge on the source. The two agree if they differ by less than {percent:.0f} %, or by less than both {most:.0f} % and two standard errors.</source>
      <translation>Các bản đồ thể hiện dữ liệu đã trừ một phông khu vực trơn, trường của tất cả các nguồn, và hiệu của chúng. Phép khớp là tốt nếu phần còn lại không mang dấu vết của đối tượng. Mặt cắt wavelet dọc A–B kiểm tra độ sâu bằng một phương pháp khác: các đường trắng của nó hội tụ về nguồn. Hai kết quả phù hợp nếu chênh nhau dưới {percent:.0f} %, hoặc vừa dưới {most:.0f} % vừa dưới hai lần sai số chuẩn.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Lineament {label}: {shape}, {depth}</source>
      <translation>Cấu trúc dạng tuyến {label}: {shape}, {depth}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Body {label}: {shape}, {depth}</source>
      <translation>Dị vật {label}: {shape}, {depth}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>This is its best station. Along its {length}, the depth is mostly {depths}.</source>
      <translation>Đây là điểm tốt nhất của cấu trúc. Trên chiều dài {length}, độ sâu chủ yếu là {depths}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Data, fit and leftover in the raster's unit, and the wavelet section.</source>
      <translation>Dữ liệu, mô hình khớp và phần còn lại theo đơn vị của raster, cùng mặt cắt wavelet.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Not checked: the line across it has too few data for a profile.</source>
      <translation>Chưa kiểm tra: tuyến cắt qua nguồn có quá ít dữ liệu để phân tích.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Not confirmed: the profile finds no source in this place.</source>
      <translation>Chưa được xác nhận: tuyến không tìm thấy nguồn nào tại vị trí này.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>it gives {depth} m from the section's decay, at the fit's structural index of {fitted:.1f}.</source>
      <translation>độ sâu là {depth} m theo sự suy giảm trên mặt cắt, với chỉ số cấu trúc {fitted:.1f} của phép khớp.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>it gives {depth} m, at a structural index of {si:.1f} (fit: {fitted:.1f}).</source>
      <translation>độ sâu là {depth} m, với chỉ số cấu trúc {si:.1f} (phép khớp: {fitted:.1f}).</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Left free, it prefers an index of {si:.1f} and a depth of {depth} m.</source>
      <translation>Khi không cố định chỉ số, tuyến cho chỉ số {si:.1f} và độ sâu {depth} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>The profile differs: {how} Trust the depth less than its error says.</source>
      <translation>Tuyến cho kết quả khác: {how} Độ sâu này kém tin cậy hơn so với sai số của nó.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>The profile is consistent: {how} It takes this wide body for a narrow one, and so reads a point inside it.</source>
      <translation>Tuyến không mâu thuẫn: {how} Tuyến coi dị vật rộng này là dị vật hẹp, nên cho một điểm nằm bên trong nó.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>The profile agrees: {how}</source>
      <translation>Tuyến cho kết quả phù hợp: {how}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Anomaly raster</source>
      <translation>Raster dị thường</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Cells</source>
      <translation>Ô lưới</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Kind of field</source>
      <translation>Loại trường</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>The raster holds</source>
      <translation>Raster chứa</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Spacing of two sensors (m)</source>
      <translation>Khoảng cách giữa hai đầu đo (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>nT or mGal in the raster's unit</source>
      <translation>Số nT hoặc mGal trong một đơn vị của raster</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Main field's inclination (°)</source>
      <translation>Độ từ khuynh của trường chính (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Main field's declination (°)</source>
      <translation>Độ từ thiên của trường chính (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Sensor height above ground (m)</source>
      <translation>Độ cao đầu đo so với mặt đất (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Constant flight altitude (m)</source>
      <translation>Độ cao bay không đổi (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Separation</source>
      <translation>Tách trường</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Scales of the edges (m)</source>
      <translation>Các tỉ lệ của biên (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Made with</source>
      <translation>Được tạo bằng</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Settings</source>
      <translation>Các thiết lập</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Setting</source>
      <translation>Thiết lập</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>Value</source>
      <translation>Giá trị</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/document.py" />
      <source>{wavelet}, level {level}</source>
      <translation>{wavelet}, mức {level}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/overview.py" />
      <source>Interpretation</source>
      <translation>Kết quả minh giải</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/overview.py" />
      <source>Edge</source>
      <translation>Biên</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/overview.py" />
      <source>The anomaly, in the raster's unit, lit from the north-east.</source>
      <translation>Dị thường theo đơn vị của raster, được chiếu sáng từ hướng đông bắc.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/overview.py" />
      <source>The colour of a symbol is its depth, and larger ones are better defined. Numbers are ranks in the tables, with L for a lineament. Drawn: {drawn} of {count}.</source>
      <translation>Màu của ký hiệu chỉ độ sâu, và ký hiệu càng lớn thì nguồn càng được xác định rõ. Các số là thứ hạng trong bảng, với chữ L cho cấu trúc dạng tuyến. Đã vẽ: {drawn} trên {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/overview.py" />
      <source>A petal's area is the length of lineaments with that strike.</source>
      <translation>Diện tích mỗi cánh ứng với chiều dài các cấu trúc có đường phương đó.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/overview.py" />
      <source>Residual and edges</source>
      <translation>Dị thường địa phương và các biên</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/overview.py" />
      <source>Crests of the field's gradient, which follow contacts, faults and the outlines of bodies. Those that last to coarse scales reach deep. Lines drawn, strongest first: {drawn} of {count}.</source>
      <translation>Các đỉnh gradient của trường, chạy theo ranh giới tiếp xúc, đứt gãy và đường bao của dị vật. Biên còn tồn tại ở tỉ lệ lớn là biên xuống sâu. Số đường được vẽ, mạnh nhất trước: {drawn} trong {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/rose.py" />
      <source>A ring for each {length}</source>
      <translation>Mỗi vòng ứng với {length}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/rose.py" />
      <source>Strikes</source>
      <translation>Đường phương</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>No dyke, contact or other lineament was traced.</source>
      <translation>Không vạch được đai mạch, ranh giới tiếp xúc hay cấu trúc dạng tuyến nào khác.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>No compact body stands out.</source>
      <translation>Không có dị vật dạng khối nào nổi bật.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>The data give no depth to basement.</source>
      <translation>Dữ liệu không cho độ sâu tới móng.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>The data do not resolve the depth to basement: {share:.0f} % of its map holds only upper bounds.</source>
      <translation>Dữ liệu không phân giải được độ sâu tới móng: {share:.0f} % bản đồ chỉ chứa các cận trên.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>The basement lies mostly at {depths}, with a typical error of {error} m. It is mapped under {share:.0f} % of the survey.</source>
      <translation>Mặt móng chủ yếu nằm ở độ sâu {depths}, với sai số điển hình {error} m. Nó được xác định trên {share:.0f} % vùng khảo sát.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>Of those depths, {share:.0f} % are only upper bounds.</source>
      <translation>Trong các độ sâu đó, {share:.0f} % chỉ là cận trên.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>Bodies magnetised over {angle}° from the main field, and so probably remanent: {labels}.</source>
      <translation>Các dị vật có hướng từ hóa lệch hơn {angle}° so với trường chính, nên có lẽ mang từ hóa dư: {labels}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>Compact bodies: {count} ({kinds}). The best defined is number {label} ({shape}), at {x}, {y}: {depth}.</source>
      <translation>Dị vật dạng khối: {count} ({kinds}). Rõ nhất là số {label} ({shape}), tại {x}, {y}: {depth}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>Most are shallower than the grid resolves, and may be single readings or buildings rather than rock.</source>
      <translation>Phần lớn nông hơn mức lưới phân giải được, và có thể là số đo đơn lẻ hoặc công trình chứ không phải đá.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>A typical depth has a standard error of {error} m, if the rock is as simple as its shape says. Results with a warning: {flagged} of {count}.</source>
      <translation>Một độ sâu điển hình có sai số chuẩn {error} m, nếu khối đá đơn giản đúng như hình dạng đã nêu. Số kết quả có cảnh báo: {flagged} trên {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>The raster is a gradient, and the sources were fitted to it as such. The basement, edges and wavelet sections come from the field that was recovered from it.</source>
      <translation>Raster là gradient, và các nguồn được khớp theo gradient. Mặt móng, các biên và mặt cắt wavelet được tính từ trường khôi phục từ nó.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>A second reading of the same data agrees with the depths of {agreed} of the {count} leading targets.</source>
      <translation>Một cách phân tích thứ hai trên cùng dữ liệu cho độ sâu phù hợp ở {agreed} trong {count} đối tượng hàng đầu.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>For {count} more it gives a point inside a wide body, which does not check its top.</source>
      <translation>Với {count} đối tượng khác, cách này cho một điểm bên trong dị vật rộng, nên không kiểm tra được mặt trên.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>Different bodies can give the same field. Weigh every depth against the geology before drilling.</source>
      <translation>Các dị vật khác nhau có thể gây ra cùng một trường. Hãy đối chiếu mọi độ sâu với địa chất trước khi khoan.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>Lineaments: {count} ({kinds}), {length} in all, with their tops mostly at {depths}.</source>
      <translation>Cấu trúc dạng tuyến: {count} ({kinds}), tổng chiều dài {length}, với mặt trên chủ yếu ở độ sâu {depths}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>No one strike prevails.</source>
      <translation>Không có đường phương nào chiếm ưu thế.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>The main strike is {strike}, along {percent:.0f} % of that length.</source>
      <translation>Đường phương chính là {strike}, chiếm {percent:.0f} % chiều dài đó.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/summary.py" />
      <source>The cells are {cell} wide. A source nearer to the sensor than that, or than half the spacing of the survey's lines, comes out too deep.</source>
      <translation>Ô lưới rộng {cell}. Nguồn cách đầu đo ít hơn khoảng đó, hoặc ít hơn nửa khoảng cách giữa các tuyến đo, sẽ được tính ra quá sâu.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/symbols.py" />
      <source>Inferred</source>
      <translation>Dự đoán</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/symbols.py" />
      <source>Station on a lineament</source>
      <translation>Điểm trên cấu trúc dạng tuyến</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Compact bodies</source>
      <translation>Dị vật dạng khối</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Best first: {listed} of {count}. The rank is that in the Sources layer, which also holds the stations along the lineaments. The figure after ± is one standard error. A depth without one follows from the other.</source>
      <translation>Xếp từ tốt nhất: {listed} trên {count}. Thứ hạng là thứ hạng trong lớp Nguồn dị thường, lớp này chứa cả các điểm dọc cấu trúc dạng tuyến. Số sau dấu ± là một sai số chuẩn. Độ sâu không kèm sai số được suy ra từ độ sâu kia.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Moments and masses take the raster's unit to be {unit}.</source>
      <translation>Mômen và khối lượng được tính với đơn vị của raster là {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Lineaments</source>
      <translation>Cấu trúc dạng tuyến</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Best first: {listed} of {count}. The position is that of the best station, and the rest are averages.</source>
      <translation>Xếp từ tốt nhất: {listed} trên {count}. Vị trí là của điểm tốt nhất, các giá trị khác là trung bình.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>The index says how fast the anomaly fades with distance, and so tells the shape. The amplitude is in the raster's unit. The quality runs from 0 to 1, and says how well a source is defined, not what it is worth.</source>
      <translation>Chỉ số cho biết dị thường suy giảm nhanh đến đâu theo khoảng cách, và do đó cho biết hình dạng. Biên độ tính theo đơn vị của raster. Chất lượng đi từ 0 đến 1, cho biết nguồn được xác định rõ đến đâu, không phải giá trị kinh tế của nó.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Shape</source>
      <translation>Hình dạng</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Depth to top (m)</source>
      <translation>Độ sâu tới mặt trên (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Depth to centre (m)</source>
      <translation>Độ sâu tới tâm (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Size (m)</source>
      <translation>Kích thước (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Index</source>
      <translation>Chỉ số</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Amplitude</source>
      <translation>Biên độ</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Moment (A·m²)</source>
      <translation>Mômen (A·m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Magnetised: inc., dec.</source>
      <translation>Từ hóa: khuynh, thiên</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Mass (kg)</source>
      <translation>Khối lượng (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Quality</source>
      <translation>Chất lượng</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Warnings</source>
      <translation>Cảnh báo</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Kind</source>
      <translation>Loại</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Strike</source>
      <translation>Đường phương</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Width (m)</source>
      <translation>Bề rộng (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/tables.py" />
      <source>Rank</source>
      <translation>Thứ hạng</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/wording.py" />
      <source>{depth} m to its centre</source>
      <translation>{depth} m tới tâm</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/wording.py" />
      <source>{depth} m to its top</source>
      <translation>{depth} m tới mặt trên</translation>
    </message>
    <message>
      <location filename="../algorithms/report/interpretation/wording.py" />
      <source>{low} to {high} m</source>
      <translation>{low} đến {high} m</translation>
    </message>
    <message>
      <location filename="../algorithms/report/legend.py" />
      <source>all depths</source>
      <translation>mọi độ sâu</translation>
    </message>
    <message>
      <location filename="../algorithms/report/legend.py" />
      <source>less than {depth:.10g} m deep</source>
      <translation>nông hơn {depth:.10g} m</translation>
    </message>
    <message>
      <location filename="../algorithms/report/legend.py" />
      <source>{depth:.10g} m or deeper</source>
      <translation>sâu từ {depth:.10g} m trở lên</translation>
    </message>
    <message>
      <location filename="../algorithms/report/legend.py" />
      <source>{low:.10g}–{high:.10g} m deep</source>
      <translation>sâu {low:.10g}–{high:.10g} m</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profile_findings.py" />
      <source>Profiles: {name}</source>
      <translation>Các tuyến: {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profile_findings.py" />
      <source>Depths are less a sensor height of {height:g} m.</source>
      <translation>Độ sâu đã trừ độ cao đầu đo {height:g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profile_findings.py" />
      <source>Field: {field}. Method: {method}.</source>
      <translation>Trường: {field}. Phương pháp: {method}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profile_findings.py" />
      <source>The limit for a report is {limit} lines, and there are {count}. Select fewer.</source>
      <translation>Một báo cáo có tối đa {limit} tuyến, nhưng hiện có {count}. Hãy chọn ít hơn.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profile_findings.py" />
      <source>The limit for the samples is {limit} points, and there are {count}. Select fewer lines.</source>
      <translation>Lớp mẫu có tối đa {limit} điểm, nhưng hiện có {count}. Hãy chọn ít tuyến hơn.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profile_findings.py" />
      <source>{line}: sources found: {count}.</source>
      <translation>{line}: số nguồn tìm được: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profile_findings.py" />
      <source>{line} was skipped: {reason}</source>
      <translation>{line} bị bỏ qua: {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profiles.py" />
      <source>The profile, and the modulus and phase of its {wavelet} transform above a depth section. Thin lines are zero crossings; dashed lines continue them to the source. The slope β of the log–log fit gives the index.</source>
      <translation>Dị thường dọc tuyến, cùng độ lớn và pha của biến đổi wavelet {wavelet}, đặt trên mặt cắt độ sâu. Các đường mảnh là đường qua điểm không; các đường nét đứt kéo dài chúng tới nguồn. Hệ số góc β của đường khớp log–log cho chỉ số cấu trúc.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profiles.py" />
      <source>No source was found under this line.</source>
      <translation>Không tìm thấy nguồn nào dưới tuyến này.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profiles.py" />
      <source>Sensor elevation (m)</source>
      <translation>Cao độ đầu đo (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profiles.py" />
      <source>Distance along the line ({unit})</source>
      <translation>Khoảng cách dọc tuyến ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profiles.py" />
      <source>Modulus
(data's unit)</source>
      <translation>Độ lớn
(đơn vị dữ liệu)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profiles.py" />
      <source>Phase (°)</source>
      <translation>Pha (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profiles.py" />
      <source>log₁₀(a + z), in m</source>
      <translation>log₁₀(a + z), theo m</translation>
    </message>
    <message>
      <location filename="../algorithms/report/profiles.py" />
      <source>log₁₀(|W| / a^γ), from the data's unit and m</source>
      <translation>log₁₀(|W| / a^γ), theo đơn vị dữ liệu và m</translation>
    </message>
    <message>
      <location filename="../algorithms/report/separation.py" />
      <source>Radially averaged power spectra, and the wavelength at which the fields are parted.</source>
      <translation>Phổ công suất trung bình theo bán kính, và bước sóng dùng để tách hai trường.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/separation.py" />
      <source>The maps and spectra use one cell in {step} along each side.</source>
      <translation>Bản đồ và phổ lấy một ô trong mỗi {step} ô theo từng cạnh.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/separation.py" />
      <source>Input</source>
      <translation>Đầu vào</translation>
    </message>
    <message>
      <location filename="../algorithms/report/separation.py" />
      <source>Regional</source>
      <translation>Dị thường khu vực</translation>
    </message>
    <message>
      <location filename="../algorithms/report/separation.py" />
      <source>Residual</source>
      <translation>Dị thường địa phương</translation>
    </message>
    <message>
      <location filename="../algorithms/report/separation.py" />
      <source>The input and the regional share one colour scale. Values are in the raster's unit.</source>
      <translation>Đầu vào và dị thường khu vực dùng chung một thang màu. Giá trị tính theo đơn vị của raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/report/separation.py" />
      <source>Cut: {wavelength:.0f} m</source>
      <translation>Bước sóng cắt: {wavelength:.0f} m</translation>
    </message>
    <message>
      <location filename="../algorithms/report/separation.py" />
      <source>Wavelength (m)</source>
      <translation>Bước sóng (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/report/separation.py" />
      <source>Power (unit² m²)</source>
      <translation>Công suất (đơn vị² m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/classes.py" />
      <source>Sphere</source>
      <translation>Quả cầu</translation>
    </message>
    <message>
      <location filename="../algorithms/results/classes.py" />
      <source>Pipe</source>
      <translation>Hình trụ đứng</translation>
    </message>
    <message>
      <location filename="../algorithms/results/classes.py" />
      <source>Plug</source>
      <translation>Thể cán</translation>
    </message>
    <message>
      <location filename="../algorithms/results/classes.py" />
      <source>Prism</source>
      <translation>Lăng trụ</translation>
    </message>
    <message>
      <location filename="../algorithms/results/classes.py" />
      <source>Irregular body</source>
      <translation>Dị vật dạng bất kỳ</translation>
    </message>
    <message>
      <location filename="../algorithms/results/classes.py" />
      <source>Sheet</source>
      <translation>Vỉa mỏng</translation>
    </message>
    <message>
      <location filename="../algorithms/results/classes.py" />
      <source>Horizontal cylinder</source>
      <translation>Hình trụ ngang</translation>
    </message>
    <message>
      <location filename="../algorithms/results/classes.py" />
      <source>Dyke</source>
      <translation>Đai mạch</translation>
    </message>
    <message>
      <location filename="../algorithms/results/classes.py" />
      <source>Contact</source>
      <translation>Ranh giới tiếp xúc</translation>
    </message>
    <message>
      <location filename="../algorithms/results/classes.py" />
      <source>Shape unresolved</source>
      <translation>Chưa rõ hình dạng</translation>
    </message>
    <message>
      <location filename="../algorithms/results/flags.py" />
      <source>Near the border or a hole: part of its anomaly is missing.</source>
      <translation>Gần rìa hoặc vùng trống dữ liệu: thiếu một phần dị thường của nguồn.</translation>
    </message>
    <message>
      <location filename="../algorithms/results/flags.py" />
      <source>Shallower than the cells or the flight lines resolve: the depth is an upper bound.</source>
      <translation>Nông hơn mức mà ô lưới hoặc tuyến bay phân giải được: độ sâu là cận trên.</translation>
    </message>
    <message>
      <location filename="../algorithms/results/flags.py" />
      <source>Poor fit: no simple body explains its anomaly, so depth and index are rough.</source>
      <translation>Khớp kém: không dị vật đơn giản nào giải thích được dị thường, nên độ sâu và chỉ số cấu trúc chỉ là ước lượng thô.</translation>
    </message>
    <message>
      <location filename="../algorithms/results/flags.py" />
      <source>The data hardly fix its depth: the error is over half of it.</source>
      <translation>Dữ liệu hầu như không xác định được độ sâu: sai số lớn hơn một nửa độ sâu.</translation>
    </message>
    <message>
      <location filename="../algorithms/results/flags.py" />
      <source>The raster was resampled by nearest neighbour, which may have changed this depth.</source>
      <translation>Raster đã được lấy mẫu lại theo láng giềng gần nhất, điều này có thể đã làm đổi độ sâu.</translation>
    </message>
    <message>
      <location filename="../algorithms/results/flags.py" />
      <source>Above the ground: check the sensor height or flight altitude, or suspect a building.</source>
      <translation>Cao hơn mặt đất: hãy kiểm tra độ cao đầu đo hoặc độ cao bay; cũng có thể đây là một công trình.</translation>
    </message>
    <message>
      <location filename="../algorithms/results/flags.py" />
      <source>The terrain or sensor elevation raster has no value here, so the sensor height was used.</source>
      <translation>Raster địa hình hoặc cao độ đầu đo không có giá trị ở đây, nên độ cao đầu đo được dùng thay.</translation>
    </message>
    <message>
      <location filename="../algorithms/results/lineament.py" />
      <source>Linear source number</source>
      <translation>Số hiệu nguồn dạng tuyến</translation>
    </message>
    <message>
      <location filename="../algorithms/results/lineament.py" />
      <source>Depth error (m)</source>
      <translation>Sai số độ sâu (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/lineament.py" />
      <source>Strike (°)</source>
      <translation>Đường phương (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/lineament.py" />
      <source>Quality (0–1)</source>
      <translation>Chất lượng (0–1)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/lineament.py" />
      <source>Amplitude (raster's unit)</source>
      <translation>Biên độ (đơn vị của raster)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/lineament.py" />
      <source>Dip direction (°)</source>
      <translation>Hướng cắm (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/reference.py" />
      <source>The sensor height is {value:g}. Give the metres above the ground, 0 or more.</source>
      <translation>Độ cao đầu đo là {value:g}. Hãy nhập số mét so với mặt đất, từ 0 trở lên.</translation>
    </message>
    <message>
      <location filename="../algorithms/results/reference.py" />
      <source>The flight altitude is {value:g}. Give the metres above sea level, or leave it unset.</source>
      <translation>Độ cao bay là {value:g}. Hãy nhập số mét so với mực nước biển, hoặc để trống.</translation>
    </message>
    <message>
      <location filename="../algorithms/results/reference.py" />
      <source>The sensor elevation raster has no values over the survey. Check both layers' CRS.</source>
      <translation>Raster cao độ đầu đo không có giá trị trên vùng khảo sát. Hãy kiểm tra hệ tọa độ của cả hai lớp.</translation>
    </message>
    <message>
      <location filename="../algorithms/results/source.py" />
      <source>X (map units)</source>
      <translation>X (đơn vị bản đồ)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/source.py" />
      <source>Y (map units)</source>
      <translation>Y (đơn vị bản đồ)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/source.py" />
      <source>Wavelet scale (m)</source>
      <translation>Tỉ lệ wavelet (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/source.py" />
      <source>Azimuth of the length (°)</source>
      <translation>Phương vị của chiều dài (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/source.py" />
      <source>Misfit (share of the anomaly)</source>
      <translation>Độ lệch khớp (tỉ phần của dị thường)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/source.py" />
      <source>Error of the index</source>
      <translation>Sai số của chỉ số</translation>
    </message>
    <message>
      <location filename="../algorithms/results/source.py" />
      <source>Magnetic moment (A·m²)</source>
      <translation>Mômen từ (A·m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/source.py" />
      <source>Inclination of the magnetisation (°)</source>
      <translation>Độ khuynh của vectơ từ hóa (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/source.py" />
      <source>Declination of the magnetisation (°)</source>
      <translation>Độ thiên của vectơ từ hóa (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/results/source.py" />
      <source>Excess mass (kg)</source>
      <translation>Khối lượng dư (kg)</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/choice.py" />
      <source>Local anomalies are set aside first, so that they leave no halo in the regional.</source>
      <translation>Các dị thường địa phương được tách riêng trước, để không để lại quầng trong dị thường khu vực.</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/choice.py" />
      <source>{wavelet} is the shortest Daubechies wavelet that carries this regional: what it loses of it is {loss:.1f} % of the residual.</source>
      <translation>{wavelet} là wavelet Daubechies ngắn nhất biểu diễn được dị thường khu vực này: phần bị mất bằng {loss:.1f} % dị thường địa phương.</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/choice.py" />
      <source>degree {degree}</source>
      <translation>bậc {degree}</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/choice.py" />
      <source>{method} ({setting}): the regional holds wavelengths longer than about {wavelength:.0f} m.</source>
      <translation>{method} ({setting}): dị thường khu vực gồm các bước sóng dài hơn khoảng {wavelength:.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/discrete.py" />
      <source>Mallat's transform, and wavelets other than haar, db and sym, need the Python package PyWavelets, which is missing or does not load. Use the stationary transform with one of those, or install it: “python -m pip install --no-deps {package}” (on Windows, in the OSGeo4W Shell; on Debian or Ubuntu, “apt install python3-pywt”), and restart QGIS. Keep --no-deps, or pip may replace QGIS's numpy.</source>
      <translation>Biến đổi Mallat, và các wavelet khác haar, db và sym, cần gói Python PyWavelets, nhưng gói này chưa được cài hoặc không nạp được. Hãy dùng biến đổi dừng với một trong các wavelet đó, hoặc cài gói: “python -m pip install --no-deps {package}” (trên Windows, trong OSGeo4W Shell; trên Debian hoặc Ubuntu, “apt install python3-pywt”), rồi khởi động lại QGIS. Hãy giữ --no-deps, nếu không pip có thể thay mất numpy của QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/discrete.py" />
      <source>“{name}” is not a discrete wavelet. Use haar, db1 to db38, sym2 to sym20, coif1 to coif17, bior2.2, rbio2.2 and their kin, or dmey; or leave it empty.</source>
      <translation>“{name}” không phải là wavelet rời rạc. Hãy dùng haar, db1 đến db38, sym2 đến sym20, coif1 đến coif17, bior2.2, rbio2.2 và các wavelet cùng họ, hoặc dmey; hoặc để trống.</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/gap.py" />
      <source>The data have a gap near a wavelength of {wavelength:.0f} m: the regional changes at least {depth:.1f} times less there than among the shorter waves of local anomalies or the longer waves of the regional itself.</source>
      <translation>Dữ liệu có một khoảng trống phổ gần bước sóng {wavelength:.0f} m: tại đó dị thường khu vực thay đổi ít hơn ít nhất {depth:.1f} lần so với ở các sóng ngắn hơn của dị thường địa phương hay các sóng dài hơn của chính dị thường khu vực.</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/gap.py" />
      <source>The data fade toward long wavelengths and show no regional field but a broad trend, so the longest usable wavelength is taken, {wavelength:.0f} m.</source>
      <translation>Dữ liệu yếu dần về phía bước sóng dài và không có dị thường khu vực nào ngoài một xu thế rộng, nên bước sóng dài nhất dùng được đã được chọn, {wavelength:.0f} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/gap.py" />
      <source>The data show no gap between local and regional wavelengths, so any split is a convention: about a quarter of the survey's breadth is taken, {wavelength:.0f} m. Set another to suit your target.</source>
      <translation>Dữ liệu không có khoảng trống giữa bước sóng địa phương và khu vực, nên mọi cách tách đều là quy ước: bước sóng được chọn bằng khoảng một phần tư bề rộng vùng khảo sát, {wavelength:.0f} m. Hãy đặt giá trị khác cho phù hợp với đối tượng cần tìm.</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/settings.py" />
      <source>Stationary wavelet transform</source>
      <translation>Biến đổi wavelet dừng</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/settings.py" />
      <source>Mallat's decimated wavelet transform</source>
      <translation>Biến đổi wavelet rời rạc của Mallat (có giảm mẫu)</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/settings.py" />
      <source>Griffin's ring average</source>
      <translation>Trung bình hóa theo đường tròn của Griffin</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/settings.py" />
      <source>Polynomial trend</source>
      <translation>Xu thế đa thức</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/settings.py" />
      <source>Fourier low-pass</source>
      <translation>Lọc thông thấp Fourier</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/settings.py" />
      <source>Upward continuation</source>
      <translation>Nâng trường</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/settings.py" />
      <source>Robust local regression</source>
      <translation>Hồi quy cục bộ bền vững</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/settings.py" />
      <source>The level</source>
      <translation>Mức</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/settings.py" />
      <source>The degree</source>
      <translation>Bậc</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/settings.py" />
      <source>The distance in metres</source>
      <translation>Khoảng cách tính bằng mét</translation>
    </message>
    <message>
      <location filename="../algorithms/separation/settings.py" />
      <source>{name} is {value:g}, and the limits for this raster are {least:.6g} and {most:.6g}. Choose a value between them, or leave it unset.</source>
      <translation>{name} bằng {value:g}, trong khi giới hạn cho raster này là từ {least:.6g} đến {most:.6g}. Hãy chọn một giá trị trong khoảng đó, hoặc để trống.</translation>
    </message>
    <message>
      <location filename="../algorithms/sources/settings.py" />
      <source>The minimum depth must be less than the maximum depth. Swap them, or unset one.</source>
      <translation>Độ sâu tối thiểu phải nhỏ hơn độ sâu tối đa. Hãy đổi chỗ hai giá trị, hoặc để trống một giá trị.</translation>
    </message>
    <message>
      <location filename="../algorithms/sources/settings.py" />
      <source>The main field needs both an inclination and a declination. Give both, or neither.</source>
      <translation>Trường chính cần cả độ từ khuynh lẫn độ từ thiên. Hãy nhập cả hai, hoặc để trống cả hai.</translation>
    </message>
    <message>
      <location filename="../algorithms/sources/settings.py" />
      <source>A difference of two sensors needs their spacing. Give it, in metres.</source>
      <translation>Hiệu của hai đầu đo cần khoảng cách giữa chúng. Hãy nhập khoảng cách đó bằng mét.</translation>
    </message>
    <message>
      <location filename="../algorithms/sources/settings.py" />
      <source>The raster's unit must be more than 0. Give 1 for nT or mGal.</source>
      <translation>Đơn vị của raster phải lớn hơn 0. Hãy nhập 1 cho nT hoặc mGal.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuous.py" />
      <source>Poisson, isotropic, order {order}</source>
      <translation>Poisson, đẳng hướng, bậc {order}</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuous.py" />
      <source>{wavelet}, separable</source>
      <translation>{wavelet}, tách biến</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuous.py" />
      <source>Modulus</source>
      <translation>Độ lớn</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuous.py" />
      <source>Phase</source>
      <translation>Pha</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuous.py" />
      <source>Real part</source>
      <translation>Phần thực</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuous.py" />
      <source>Imaginary part</source>
      <translation>Phần ảo</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuous.py" />
      <source>The normalisation must lie from 0 to {most}.</source>
      <translation>Tham số chuẩn hóa phải nằm trong khoảng từ 0 đến {most}.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/continuous.py" />
      <source>Only the strongest {most} maxima of a scale are kept.</source>
      <translation>Ở mỗi tỉ lệ chỉ giữ {most} cực đại mạnh nhất.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/gradiometer.py" />
      <source>The field</source>
      <translation>Trường</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/gradiometer.py" />
      <source>Its vertical derivative</source>
      <translation>Đạo hàm thẳng đứng của trường</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/gradiometer.py" />
      <source>Lower less upper of two sensors</source>
      <translation>Đầu đo dưới trừ đầu đo trên</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/maxima.py" />
      <source>Share of the scale's largest maximum</source>
      <translation>Tỉ phần so với cực đại lớn nhất ở cùng tỉ lệ</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/scales.py" />
      <source>“{item}” is not a scale. Give positive numbers in metres, such as 200, 400, 800, or first:last:count, such as 200:3200:9.</source>
      <translation>“{item}” không phải là một tỉ lệ. Hãy nhập các số dương tính bằng mét, như 200, 400, 800, hoặc đầu:cuối:số lượng, như 200:3200:9.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/scales.py" />
      <source>The scale {scale:g} m is out of range. The limits are {least:.6g} m (half a cell) and {most:.0f} m (the raster's longer side). Scales are in metres, not cells.</source>
      <translation>Tỉ lệ {scale:g} m nằm ngoài khoảng cho phép. Giới hạn là {least:.6g} m (nửa ô) và {most:.0f} m (cạnh dài của raster). Tỉ lệ tính bằng mét, không phải số ô.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/scales.py" />
      <source>{count} scales were asked for, and the limit is {most}. Give from 1 to {most}.</source>
      <translation>Đã yêu cầu {count} tỉ lệ, trong khi giới hạn là {most}. Hãy nhập từ 1 đến {most} tỉ lệ.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/standard.py" />
      <source>Vertical derivative</source>
      <translation>Đạo hàm thẳng đứng</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/standard.py" />
      <source>Total gradient (analytic signal)</source>
      <translation>Gradient toàn phần (tín hiệu giải tích)</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/standard.py" />
      <source>Horizontal gradient</source>
      <translation>Gradient ngang</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/standard.py" />
      <source>Tilt angle</source>
      <translation>Góc nghiêng</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/standard.py" />
      <source>Reduction to the pole</source>
      <translation>Chuyển trường về cực</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/standard.py" />
      <source>Upward continuation needs a height. Give one above zero, in metres.</source>
      <translation>Nâng trường cần một độ cao. Hãy nhập giá trị lớn hơn 0, tính bằng mét.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/standard.py" />
      <source>Reduction to the pole needs the main field's inclination. Give it in degrees, from −90 to 90.</source>
      <translation>Chuyển trường về cực cần độ từ khuynh của trường chính. Hãy nhập bằng độ, từ −90 đến 90.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/standard.py" />
      <source>No declination was given, so the main field is taken to point north.</source>
      <translation>Chưa nhập độ từ thiên, nên trường chính được coi là hướng về phía bắc.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/standard.py" />
      <source>The declination must be in degrees east of north, from −360 to 360.</source>
      <translation>Độ từ thiên phải tính bằng độ từ hướng bắc về phía đông, từ −360 đến 360.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/standard.py" />
      <source>The damping suits a noise of {noise:.2g}, in the raster's unit.</source>
      <translation>Mức giảm chấn được chọn cho nhiễu {noise:.2g}, theo đơn vị của raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/standard.py" />
      <source>At this inclination, rocks that strike along the main field have little anomaly. It is amplified {most} times at most, so long ones stay too weak.</source>
      <translation>Ở độ từ khuynh này, đá có đường phương dọc theo trường chính gây dị thường rất yếu. Dị thường được khuếch đại tối đa {most} lần, nên các thể kéo dài vẫn quá yếu.</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/wavelets.py" />
      <source>Poisson–Hardy</source>
      <translation>Poisson–Hardy</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/wavelets.py" />
      <source>Poisson</source>
      <translation>Poisson</translation>
    </message>
    <message>
      <location filename="../algorithms/transform/wavelets.py" />
      <source>Farshad–Sailhac</source>
      <translation>Farshad–Sailhac</translation>
    </message>
    <message>
      <location filename="../plugin/algorithm.py" />
      <source>Sources</source>
      <translation>Nguồn dị thường</translation>
    </message>
    <message>
      <location filename="../plugin/algorithm.py" />
      <source>Maps</source>
      <translation>Bản đồ</translation>
    </message>
    <message>
      <location filename="../plugin/algorithm.py" />
      <source>Profiles</source>
      <translation>Tuyến</translation>
    </message>
    <message>
      <location filename="../plugin/algorithm.py" />
      <source>Data and models</source>
      <translation>Dữ liệu và mô hình</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_button.py" />
      <source>Draw a wavelet profile</source>
      <translation>Vẽ tuyến phân tích wavelet</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_dock.py" />
      <source>Wavelet profile</source>
      <translation>Tuyến phân tích wavelet</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_dock.py" />
      <source>Keep sources as a layer</source>
      <translation>Giữ các nguồn thành một lớp</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_dock.py" />
      <source>Click along a line on the map. A right click or a double click ends it.</source>
      <translation>Nhấp chuột dọc theo một tuyến trên bản đồ. Nhấp chuột phải hoặc nhấp đúp để kết thúc.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_dock.py" />
      <source>Raster</source>
      <translation>Raster</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_dock.py" />
      <source>Band</source>
      <translation>Kênh</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_dock.py" />
      <source>Field</source>
      <translation>Trường</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_dock.py" />
      <source>Method</source>
      <translation>Phương pháp</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_dock.py" />
      <source>Load a magnetic or gravity raster, and choose it here.</source>
      <translation>Hãy mở một raster từ hoặc trọng lực, rồi chọn nó ở đây.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_dock.py" />
      <source>Analysing…</source>
      <translation>Đang phân tích…</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_dock.py" />
      <source>Sources found: {count}.</source>
      <translation>Số nguồn tìm được: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_dock.py" />
      <source>Profile sources</source>
      <translation>Nguồn trên tuyến</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_task.py" />
      <source>Analysing the profile</source>
      <translation>Đang phân tích tuyến</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_task.py" />
      <source>Cancelled.</source>
      <translation>Đã hủy.</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_task.py" />
      <source>The line cannot be used: {reason}</source>
      <translation>Không dùng được tuyến này: {reason}</translation>
    </message>
    <message>
      <location filename="../plugin/gui/profile_task.py" />
      <source>The analysis failed: {error}. The log has the details.</source>
      <translation>Phân tích thất bại: {error}. Xem chi tiết trong nhật ký.</translation>
    </message>
    <message>
      <location filename="../plugin/heights.py" />
      <source>Sensor elevation raster (m)</source>
      <translation>Raster cao độ đầu đo (m)</translation>
    </message>
    <message>
      <location filename="../plugin/heights.py" />
      <source>The uneven surface on which the anomaly raster holds, above sea level and in any CRS. Sources are placed under that surface instead of a level one, and get an elevation.</source>
      <translation>Mặt không bằng phẳng mà raster dị thường được cho trên đó, tính từ mực nước biển, trong hệ tọa độ bất kỳ. Các nguồn được đặt dưới mặt này thay vì dưới một mặt phẳng ngang, và có cao độ.</translation>
    </message>
    <message>
      <location filename="../plugin/heights.py" />
      <source>Taken off every depth, to give depths below the ground. At 0, depths are below the sensor.</source>
      <translation>Được trừ khỏi mọi độ sâu, để có độ sâu tính từ mặt đất. Nếu bằng 0, độ sâu được tính từ đầu đo.</translation>
    </message>
    <message>
      <location filename="../plugin/heights.py" />
      <source>For a survey flown level, above sea level. Gives each source's elevation and, with a terrain raster, its depth below the ground.</source>
      <translation>Dùng cho khảo sát bay ở độ cao không đổi so với mực nước biển. Cho cao độ của từng nguồn và, nếu có raster địa hình, độ sâu tính từ mặt đất.</translation>
    </message>
    <message>
      <location filename="../plugin/heights.py" />
      <source>Terrain raster (m)</source>
      <translation>Raster địa hình (m)</translation>
    </message>
    <message>
      <location filename="../plugin/heights.py" />
      <source>Ground elevation, in any CRS. Unless the sensor's altitude or elevation is given, the sensor is taken to have followed this ground at the sensor height.</source>
      <translation>Cao độ mặt đất, trong hệ tọa độ bất kỳ. Nếu không nhập độ cao bay hay cao độ đầu đo, đầu đo được coi là bám theo địa hình này ở độ cao đầu đo.</translation>
    </message>
    <message>
      <location filename="../plugin/heights.py" />
      <source>The CRS of “{name}” cannot be related to the survey's. Give both layers the same CRS.</source>
      <translation>Không liên hệ được hệ tọa độ của “{name}” với hệ tọa độ của dữ liệu khảo sát. Hãy đặt cùng một hệ tọa độ cho cả hai lớp.</translation>
    </message>
    <message>
      <location filename="../plugin/interpretation.py" />
      <source>Anomaly</source>
      <translation>Dị thường</translation>
    </message>
    <message>
      <location filename="../plugin/interpretation.py" />
      <source>Shading</source>
      <translation>Đổ bóng</translation>
    </message>
    <message>
      <location filename="../plugin/interpretation.py" />
      <source>There is no report, as the Python package matplotlib is missing. Install it to get one.</source>
      <translation>Không có báo cáo vì thiếu gói Python matplotlib. Hãy cài gói đó để có báo cáo.</translation>
    </message>
    <message>
      <location filename="../plugin/interpretation.py" />
      <source>Limit to extent</source>
      <translation>Giới hạn trong phạm vi</translation>
    </message>
    <message>
      <location filename="../plugin/io/geosoft_input.py" />
      <source>The grid's .xml file gives the CRS {name}.</source>
      <translation>Tệp .xml của lưới cho biết hệ tọa độ {name}.</translation>
    </message>
    <message>
      <location filename="../plugin/io/geosoft_input.py" />
      <source>QGIS does not know the grid's CRS, {name}. Choose it under CRS.</source>
      <translation>QGIS không nhận ra hệ tọa độ của lưới, {name}. Hãy chọn ở mục Hệ tọa độ.</translation>
    </message>
    <message>
      <location filename="../plugin/io/geosoft_input.py" />
      <source>No .xml file beside the grid gives its CRS, so the result has none. Choose it under CRS.</source>
      <translation>Bên cạnh lưới không có tệp .xml nào cho biết hệ tọa độ, nên kết quả không có hệ tọa độ. Hãy chọn ở mục Hệ tọa độ.</translation>
    </message>
    <message>
      <location filename="../plugin/io/outputs.py" />
      <source>{path} has a raster named {layer}. Choose another name.</source>
      <translation>{path} đã có raster tên là {layer}. Hãy chọn tên khác.</translation>
    </message>
    <message>
      <location filename="../plugin/io/point_transform.py" />
      <source>Positions cannot be converted from {source} to {target}. Check each layer's CRS.</source>
      <translation>Không chuyển được các vị trí từ {source} sang {target}. Hãy kiểm tra hệ tọa độ của từng lớp.</translation>
    </message>
    <message>
      <location filename="../plugin/io/raster_formats.py" />
      <source>{path} holds other layers, which a raster would replace. Use .tif.</source>
      <translation>{path} chứa các lớp khác, và raster sẽ thay thế chúng. Hãy dùng .tif.</translation>
    </message>
    <message>
      <location filename="../plugin/io/raster_formats.py" />
      <source>the file came out incomplete</source>
      <translation>tệp được ghi ra không đầy đủ</translation>
    </message>
    <message>
      <location filename="../plugin/io/raster_formats.py" />
      <source>The format of {path} cannot hold this raster's values, bands and grid. Use .tif.</source>
      <translation>Định dạng của {path} không lưu được các giá trị, kênh và lưới của raster này. Hãy dùng .tif.</translation>
    </message>
    <message>
      <location filename="../plugin/io/raster_input.py" />
      <source>QGIS misreads this netCDF file's axes. The results are in the true coordinates, so they do not overlay the layer. Convert it with "Import grid" (importgrid) to see it in its place.</source>
      <translation>QGIS đọc sai các trục của tệp netCDF này. Kết quả nằm ở tọa độ đúng, nên không chồng khớp lên lớp. Hãy chuyển đổi tệp bằng "Nhập lưới" (importgrid) để thấy nó đúng vị trí.</translation>
    </message>
    <message>
      <location filename="../plugin/io/raster_input.py" />
      <source>The layer has no grid of its own. Export it as a GeoTIFF, and use that.</source>
      <translation>Lớp này không có lưới riêng. Hãy xuất lớp thành GeoTIFF rồi dùng tệp đó.</translation>
    </message>
    <message>
      <location filename="../plugin/io/raster_input.py" />
      <source>no cells came back</source>
      <translation>không đọc được ô nào</translation>
    </message>
    <message>
      <location filename="../plugin/io/table_input.py" />
      <source>The layer for {name} cannot be opened. Check that QGIS can load it.</source>
      <translation>Không mở được lớp cho {name}. Hãy kiểm tra xem QGIS có tải được lớp đó không.</translation>
    </message>
    <message>
      <location filename="../plugin/io/table_input.py" />
      <source>{name} would overwrite the table. Choose another file.</source>
      <translation>{name} sẽ ghi đè lên bảng. Hãy chọn tệp khác.</translation>
    </message>
    <message>
      <location filename="../plugin/io/vector_output.py" />
      <source>{path} is not a kind of layer that QGIS writes. Use .gpkg, .shp, .geojson or .csv.</source>
      <translation>{path} không thuộc loại lớp mà QGIS ghi được. Hãy dùng .gpkg, .shp, .geojson hoặc .csv.</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>Method, results and limits: {page}.</source>
      <translation>Phương pháp, kết quả và giới hạn (bằng tiếng Anh): {page}.</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>Parameter</source>
      <translation>Tham số</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>Label</source>
      <translation>Nhãn</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>Default</source>
      <translation>Mặc định</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>Meaning</source>
      <translation>Ý nghĩa</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>Output</source>
      <translation>Đầu ra</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>{one} has the fields of {other}.</source>
      <translation>{one} có cùng các thuộc tính với {other}.</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>Field of {output}</source>
      <translation>Thuộc tính của {output}</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>Type</source>
      <translation>Kiểu</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>integer</source>
      <translation>số nguyên</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>real</source>
      <translation>số thực</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>text</source>
      <translation>văn bản</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>optional</source>
      <translation>tùy chọn</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>advanced</source>
      <translation>nâng cao</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>At least {limit:g}.</source>
      <translation>Tối thiểu {limit:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/manual/reference.py" />
      <source>At most {limit:g}.</source>
      <translation>Tối đa {limit:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/manual/site.py" />
      <source>Tutorial</source>
      <translation>Hướng dẫn</translation>
    </message>
    <message>
      <location filename="../plugin/manual/site.py" />
      <source>Algorithms</source>
      <translation>Các thuật toán</translation>
    </message>
    <message>
      <location filename="../plugin/methods.py" />
      <source>Published: Farshad–Sailhac</source>
      <translation>Đã công bố: Farshad–Sailhac</translation>
    </message>
    <message>
      <location filename="../plugin/methods.py" />
      <source>Published: Poisson–Hardy with a^−n</source>
      <translation>Đã công bố: Poisson–Hardy với a^−n</translation>
    </message>
    <message>
      <location filename="../plugin/methods.py" />
      <source>The default is the most accurate. The published procedures take the depth from the scale at which the transform peaks and give no error; use them to compare with work that did.</source>
      <translation>Phương pháp mặc định chính xác nhất. Các quy trình đã công bố tính độ sâu từ tỉ lệ ứng với cực đại của biến đổi wavelet và không cho sai số; hãy dùng chúng để so sánh với các công trình đã làm theo cách đó.</translation>
    </message>
    <message>
      <location filename="../plugin/methods.py" />
      <source>Depth constants (published methods)</source>
      <translation>Hằng số độ sâu (phương pháp đã công bố)</translation>
    </message>
    <message>
      <location filename="../plugin/methods.py" />
      <source>Derived from forward models</source>
      <translation>Suy từ mô hình thuận</translation>
    </message>
    <message>
      <location filename="../plugin/methods.py" />
      <source>As published</source>
      <translation>Như đã công bố</translation>
    </message>
    <message>
      <location filename="../plugin/methods.py" />
      <source>The rule from peak scale to depth. The derived constants hold at any cell size. The published ones for Poisson–Hardy include an offset that suits only depths of several kilometres.</source>
      <translation>Quy tắc đổi tỉ lệ ứng với cực đại thành độ sâu. Các hằng số suy từ mô hình thuận đúng với mọi kích thước ô. Các hằng số đã công bố cho Poisson–Hardy có một số hạng tự do chỉ phù hợp với độ sâu vài kilômét.</translation>
    </message>
    <message>
      <location filename="../plugin/methods.py" />
      <source>Exponent n (published Poisson–Hardy)</source>
      <translation>Số mũ n (Poisson–Hardy đã công bố)</translation>
    </message>
    <message>
      <location filename="../plugin/methods.py" />
      <source>Coefficients are multiplied by a^−n, which keeps neighbours apart. The paper compares 0 with 0.9.</source>
      <translation>Các hệ số wavelet được nhân với a^−n (chuẩn hóa tham số tỉ lệ), giúp tách các nguồn liền kề. Bài báo so sánh 0 với 0.9.</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>A grid of magnetic or gravity values, in any unit and CRS. It needs no reduction to the pole.</source>
      <translation>Lưới giá trị từ hoặc trọng lực, với đơn vị và hệ tọa độ bất kỳ. Không cần chuyển trường về cực.</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>The band that holds the anomaly.</source>
      <translation>Kênh chứa dị thường.</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>Work on this part of the raster only. Leave room around the anomalies of interest.</source>
      <translation>Chỉ xử lý phần này của raster. Hãy chừa khoảng trống quanh các dị thường cần quan tâm.</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>What was measured. The same body has a structural index one lower in gravity than in magnetics.</source>
      <translation>Đại lượng đã đo. Với cùng một dị vật, chỉ số cấu trúc của trường trọng lực nhỏ hơn của trường từ một đơn vị.</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>HTML files</source>
      <translation>Tệp HTML</translation>
    </message>
    <message>
      <location filename="../plugin/parameters.py" />
      <source>Report</source>
      <translation>Báo cáo</translation>
    </message>
    <message>
      <location filename="../plugin/profiles/lines.py" />
      <source>The layer has no column “{name}”. Choose one of these: {columns}.</source>
      <translation>Lớp không có cột “{name}”. Hãy chọn một trong các cột sau: {columns}.</translation>
    </message>
    <message>
      <location filename="../plugin/profiles/lines.py" />
      <source>A layer has no CRS, so the lines are taken to be in the raster's coordinates.</source>
      <translation>Có lớp không có hệ tọa độ, nên các tuyến được coi là cùng hệ tọa độ với raster.</translation>
    </message>
    <message>
      <location filename="../plugin/profiles/lines.py" />
      <source>The limit is {lines} lines with {vertices} vertices in all. Select fewer, or simplify them.</source>
      <translation>Giới hạn là {lines} tuyến với tổng cộng {vertices} đỉnh. Hãy chọn ít tuyến hơn, hoặc đơn giản hóa chúng.</translation>
    </message>
    <message>
      <location filename="../plugin/profiles/lines.py" />
      <source>There are no lines. Draw one, or untick “Selected features only”.</source>
      <translation>Không có tuyến nào. Hãy vẽ một tuyến, hoặc bỏ chọn “Chỉ các đối tượng được chọn”.</translation>
    </message>
    <message>
      <location filename="../plugin/profiles/settings.py" />
      <source>Wavelet (default method)</source>
      <translation>Wavelet (phương pháp mặc định)</translation>
    </message>
    <message>
      <location filename="../plugin/profiles/settings.py" />
      <source>Poisson–Hardy parts neighbours best. Poisson, one order lower, looks at broader anomalies and feels the regional field more. The published methods each have their own wavelet.</source>
      <translation>Poisson–Hardy tách các nguồn liền kề tốt nhất. Poisson, thấp hơn một bậc, xét các dị thường rộng hơn và chịu ảnh hưởng của dị thường khu vực nhiều hơn. Mỗi phương pháp đã công bố dùng wavelet riêng.</translation>
    </message>
    <message>
      <location filename="../plugin/profiles/settings.py" />
      <source>Maximum depth (m)</source>
      <translation>Độ sâu tối đa (m)</translation>
    </message>
    <message>
      <location filename="../plugin/profiles/settings.py" />
      <source>Deeper sources are left out. On a raster the search reaches about 130 cells down; a greater depth here makes it average cells to reach that far.</source>
      <translation>Các nguồn sâu hơn bị loại. Trên raster, việc tìm kiếm xuống tới độ sâu khoảng 130 ô; nếu đặt độ sâu lớn hơn, các ô sẽ được lấy trung bình để đạt tới độ sâu đó.</translation>
    </message>
    <message>
      <location filename="../plugin/profiles/settings.py" />
      <source>A point for each source, with its depth, error, structural index, apparent width and distance.</source>
      <translation>Mỗi nguồn một điểm, kèm độ sâu, sai số, chỉ số cấu trúc, bề rộng biểu kiến và khoảng cách.</translation>
    </message>
    <message>
      <location filename="../plugin/profiles/settings.py" />
      <source>Samples</source>
      <translation>Các mẫu</translation>
    </message>
    <message>
      <location filename="../plugin/profiles/settings.py" />
      <source>The evenly spaced profile that was analysed.</source>
      <translation>Tuyến với các mẫu cách đều đã được phân tích.</translation>
    </message>
    <message>
      <location filename="../plugin/profiles/settings.py" />
      <source>The profile, its scalograms, a depth section and the log–log fit, for each line.</source>
      <translation>Dị thường dọc tuyến, các tỉ lệ đồ, mặt cắt độ sâu và đường khớp log–log cho từng tuyến.</translation>
    </message>
    <message>
      <location filename="../plugin/sources.py" />
      <source>With both angles of the main field, compact sources get the direction of their magnetisation.</source>
      <translation>Khi có cả hai góc của trường chính, các nguồn dạng khối sẽ có hướng từ hóa.</translation>
    </message>
    <message>
      <location filename="../plugin/sources.py" />
      <source>A gradient that is taken for the field gives depths that are too shallow, and wrong shapes.</source>
      <translation>Nếu gradient bị coi là trường, độ sâu sẽ quá nông và hình dạng sẽ sai.</translation>
    </message>
    <message>
      <location filename="../plugin/sources.py" />
      <source>How far the upper sensor was above the lower. Heights and depths refer to the lower one.</source>
      <translation>Đầu đo trên cao hơn đầu đo dưới bao nhiêu. Độ cao và độ sâu được tính theo đầu đo dưới.</translation>
    </message>
    <message>
      <location filename="../plugin/sources.py" />
      <source>Only moments and masses depend on it. Give 0.1 for µm/s², or 0.001 for pT. A derivative is taken to be per metre: give 0.001 for nT/km, or 0.0001 for eötvös.</source>
      <translation>Chỉ mômen và khối lượng phụ thuộc vào giá trị này. Hãy nhập 0.1 cho µm/s², hoặc 0.001 cho pT. Đạo hàm được coi là tính trên mét: hãy nhập 0.001 cho nT/km, hoặc 0.0001 cho eötvös.</translation>
    </message>
    <message>
      <location filename="../plugin/sources.py" />
      <source>A line for each dyke, contact and horizontal cylinder. Its stations are among the sources.</source>
      <translation>Mỗi đai mạch, ranh giới tiếp xúc và hình trụ ngang là một đường. Các điểm của nó nằm trong lớp nguồn.</translation>
    </message>
    <message>
      <location filename="../plugin/sources.py" />
      <source>Compact sources: {bodies}. Lineaments: {lines}.</source>
      <translation>Nguồn dạng khối: {bodies}. Cấu trúc dạng tuyến: {lines}.</translation>
    </message>
    <message>
      <location filename="../plugin/sources.py" />
      <source>No source stands out of the noise within the depths searched.</source>
      <translation>Không có nguồn nào nổi lên trên nhiễu trong khoảng độ sâu đã tìm.</translation>
    </message>
    <message>
      <location filename="../plugin/styles/lineaments.py" />
      <source>{kind}, inferred</source>
      <translation>{kind}, dự đoán</translation>
    </message>
    <message>
      <location filename="../plugin/styles/source_tip.py" />
      <source>Depth</source>
      <translation>Độ sâu</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Forward model</source>
      <translation>Mô hình thuận</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Computes the magnetic (nT) or gravity (mGal) anomaly of spheres, pipes, horizontal cylinders, dykes, contacts and prisms, to test a survey design or an interpretation.
Each point is a body. It needs the attribute depth, in metres, and may have shape (sphere if missing), radius, width, length, azimuth, depth_top, depth_bot, magnet, mag_inc, mag_dec and density. A layer from Find sources works as it is.</source>
      <translation>Tính dị thường từ (nT) hoặc trọng lực (mGal) của quả cầu, hình trụ đứng, hình trụ ngang, đai mạch, ranh giới tiếp xúc và lăng trụ, để kiểm tra một thiết kế khảo sát hoặc một kết quả minh giải.
Mỗi điểm là một dị vật. Điểm cần có thuộc tính depth, tính bằng mét, và có thể có shape (nếu thiếu thì là sphere), radius, width, length, azimuth, depth_top, depth_bot, magnet, mag_inc, mag_dec và density. Có thể dùng ngay lớp kết quả của Tìm nguồn dị thường.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Bodies</source>
      <translation>Các dị vật</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>A point for each body, or a table with x and y. Depth is to the centre of a sphere, cylinder or prism, else to the top.</source>
      <translation>Mỗi dị vật một điểm, hoặc một bảng có x và y. Độ sâu tính tới tâm với quả cầu, hình trụ ngang và lăng trụ, còn lại tính tới mặt trên.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Raster to take the grid from</source>
      <translation>Raster dùng làm lưới mẫu</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>The result gets its cells, CRS and no-data. Without it, extent and cell size give the grid.</source>
      <translation>Kết quả lấy các ô, hệ tọa độ và vùng không có dữ liệu của raster này. Nếu không có, lưới được xác định bởi phạm vi và kích thước ô.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Extent</source>
      <translation>Phạm vi</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Unset, it is the raster's, or surrounds the bodies.</source>
      <translation>Nếu để trống, lấy phạm vi của raster, hoặc phạm vi bao quanh các dị vật.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Cell size (m)</source>
      <translation>Kích thước ô (m)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Unset, a fifth of the least depth.</source>
      <translation>Nếu để trống, lấy một phần năm độ sâu nhỏ nhất.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Inclination of the main field (°)</source>
      <translation>Góc từ khuynh của trường địa từ (°)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Positive down.</source>
      <translation>Dương khi hướng xuống.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Declination of the main field (°)</source>
      <translation>Góc từ thiên của trường địa từ (°)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Clockwise from north.</source>
      <translation>Theo chiều kim đồng hồ, tính từ hướng bắc.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Magnetisation (A/m)</source>
      <translation>Độ từ hóa (A/m)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>For bodies with neither magnet nor amplitude.</source>
      <translation>Dùng cho các dị vật không có cả magnet lẫn amplitude.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Density contrast (kg/m³)</source>
      <translation>Hiệu mật độ (kg/m³)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>For bodies with neither density nor amplitude.</source>
      <translation>Dùng cho các dị vật không có cả density lẫn amplitude.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Added to every depth.</source>
      <translation>Được cộng vào mọi độ sâu.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Noise (nT or mGal)</source>
      <translation>Nhiễu (nT hoặc mGal)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>The standard deviation of added white noise.</source>
      <translation>Độ lệch chuẩn của nhiễu trắng được thêm vào.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Random seed</source>
      <translation>Hạt giống ngẫu nhiên</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>The same seed gives the same noise.</source>
      <translation>Cùng một hạt giống cho cùng một nhiễu.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>Modelled anomaly</source>
      <translation>Dị thường mô hình</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/forwardmodel.py" />
      <source>The summed anomaly of the bodies.</source>
      <translation>Tổng dị thường của các dị vật.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Grid flight lines or stations</source>
      <translation>Nội suy tuyến bay hoặc điểm đo thành lưới</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Makes a raster from magnetic or gravity readings, with equivalent sources at the readings' true heights. Unlike a general interpolator, it keeps the derivatives that depths rest on.

It reads a point layer, a text table, Geosoft XYZ or ASEG-GDF2. Columns with the usual names are found by themselves, and the log says which were taken. Degrees are projected to UTM.

Given the lines, it removes each line's level error. Cell size and smoothing come from the data, and the log gives the error at readings that were held out.</source>
      <translation>Tạo raster từ số đo từ hoặc trọng lực, bằng các nguồn tương đương theo đúng độ cao của số đo. Khác với phép nội suy thông thường, nó giữ được các đạo hàm dùng để tính độ sâu.

Thuật toán đọc lớp điểm, bảng văn bản, Geosoft XYZ hoặc ASEG-GDF2. Các cột có tên thông dụng được tự nhận ra, và nhật ký cho biết cột nào được dùng. Tọa độ tính bằng độ được chiếu sang UTM.

Nếu biết các tuyến, nó khử sai số mức của từng tuyến. Kích thước ô và độ làm trơn được chọn theo dữ liệu, và nhật ký cho sai số tại các số đo được giữ lại để kiểm tra.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Table or point layer</source>
      <translation>Bảng hoặc lớp điểm</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>A row for each reading. For ASEG-GDF2, choose the .dat file, with its .dfn beside it.</source>
      <translation>Mỗi số đo một hàng. Với ASEG-GDF2, hãy chọn tệp .dat, có tệp .dfn bên cạnh.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Value column</source>
      <translation>Cột giá trị</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>The readings, in any unit. Unset, a usual name is sought.</source>
      <translation>Các số đo, theo đơn vị bất kỳ. Nếu để trống, cột có tên thông dụng sẽ được tìm.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>X column</source>
      <translation>Cột X</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Easting or longitude. Unset, a layer's points or a usual name.</source>
      <translation>Tọa độ đông hoặc kinh độ. Nếu để trống, dùng các điểm của lớp hoặc cột có tên thông dụng.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Y column</source>
      <translation>Cột Y</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Northing or latitude. Unset, a layer's points or a usual name.</source>
      <translation>Tọa độ bắc hoặc vĩ độ. Nếu để trống, dùng các điểm của lớp hoặc cột có tên thông dụng.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>CRS of the positions</source>
      <translation>Hệ tọa độ của các vị trí</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Unset, it is the layer's. Without any, positions are taken as metres, or as degrees in WGS 84.</source>
      <translation>Nếu để trống, dùng hệ tọa độ của lớp. Nếu không có, các vị trí được coi là mét, hoặc độ trong WGS 84.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Sensor elevation column</source>
      <translation>Cột cao độ đầu đo</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Metres above sea level, not above the ground. Unset, a usual name is sought.</source>
      <translation>Số mét so với mực nước biển, không phải so với mặt đất. Nếu để trống, cột có tên thông dụng sẽ được tìm.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Line column</source>
      <translation>Cột tuyến</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Each reading's line, for levelling. Unset, a usual name is sought.</source>
      <translation>Tuyến của từng số đo, dùng để cân bằng mức. Nếu để trống, cột có tên thông dụng sẽ được tìm.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Unset, a quarter of the line spacing.</source>
      <translation>Nếu để trống, bằng một phần tư khoảng cách giữa các tuyến.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Elevation of the grid (m)</source>
      <translation>Cao độ của lưới (m)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Gives the field on this level. Unset, it is given on the smooth surface that the sensor followed.</source>
      <translation>Cho trường ở cao độ này. Nếu để trống, trường được cho trên mặt trơn mà đầu đo đã đi theo.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Columns by name</source>
      <translation>Chọn cột theo tên</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>For a file whose columns QGIS cannot list, such as value=MAG_LEV; height=GPS_HT. With height=none or line=none, that column is not used.</source>
      <translation>Dùng cho tệp mà QGIS không liệt kê được các cột, ví dụ value=MAG_LEV; height=GPS_HT. Với height=none hoặc line=none, cột đó không được dùng.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Gridded anomaly</source>
      <translation>Lưới dị thường</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>No-data far from any reading.</source>
      <translation>Không có dữ liệu ở nơi xa mọi số đo.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Sensor elevation</source>
      <translation>Cao độ đầu đo</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>The elevation at which the grid holds. Give it to Find sources as the sensor's elevation.</source>
      <translation>Cao độ mà lưới được cho tại đó. Hãy dùng nó làm cao độ đầu đo trong Tìm nguồn dị thường.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>Degrees were projected to {crs}.</source>
      <translation>Tọa độ tính bằng độ đã được chiếu sang {crs}.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/gridpoints.py" />
      <source>The positions have no CRS, and are taken as metres. Set it to put the grid on the map.</source>
      <translation>Các vị trí không có hệ tọa độ, và được coi là mét. Hãy đặt hệ tọa độ để đưa lưới lên bản đồ.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/importgrid.py" />
      <source>Import grid (Geosoft, XYZ, netCDF)</source>
      <translation>Nhập lưới (Geosoft, XYZ, netCDF)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/importgrid.py" />
      <source>Converts a grid that QGIS cannot open, or draws in the wrong place, into a raster: a Geosoft (Oasis montaj) binary .grd file of any kind, a regular grid written as a table of x, y and value, or a netCDF file with plain axes. Nothing is resampled: the values and the cells' positions stay as they are.</source>
      <translation>Chuyển thành raster một lưới mà QGIS không mở được hoặc vẽ sai chỗ: tệp nhị phân .grd của Geosoft (Oasis montaj) thuộc mọi kiểu, lưới đều ghi thành bảng x, y và giá trị, hoặc tệp netCDF có các trục không kèm mô tả. Không có gì bị lấy mẫu lại: giá trị và vị trí các ô được giữ nguyên.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/importgrid.py" />
      <source>Grids</source>
      <translation>Các lưới</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/importgrid.py" />
      <source>All files</source>
      <translation>Mọi tệp</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/importgrid.py" />
      <source>Grid file</source>
      <translation>Tệp lưới</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/importgrid.py" />
      <source>Keep a Geosoft grid's .xml file, or a table's .prj file, beside it, as that holds the CRS.</source>
      <translation>Hãy để tệp .xml của lưới Geosoft, hoặc tệp .prj của bảng, ở bên cạnh, vì tệp đó chứa hệ tọa độ.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/importgrid.py" />
      <source>CRS of the grid</source>
      <translation>Hệ tọa độ của lưới</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/importgrid.py" />
      <source>The CRS that the grid was made in. Leave it unset to take the one that came with the file.</source>
      <translation>Hệ tọa độ dùng khi lập lưới. Để trống để dùng hệ tọa độ đi kèm tệp.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/importgrid.py" />
      <source>Imported grid</source>
      <translation>Lưới đã nhập</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/importgrid.py" />
      <source>The grid's values, with its dummies as no-data.</source>
      <translation>Các giá trị của lưới; giá trị giả (dummy) trở thành không có dữ liệu.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/data/importgrid.py" />
      <source>No .prj file beside the table gives its CRS. Choose it under CRS.</source>
      <translation>Không có tệp .prj bên cạnh bảng cho biết hệ tọa độ. Hãy chọn ở mục hệ tọa độ (CRS).</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>Multiscale edges</source>
      <translation>Xác định biên đa tỉ lệ</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>Traces contacts, faults and the outlines of bodies as lines (“worms”) along the crests of the field's gradient, at several heights of upward continuation. Edges that last to coarse scales reach deep. Lines of one edge share an id, and have a depth where they weaken with scale as an ideal body's would.</source>
      <translation>Vạch các ranh giới tiếp xúc, đứt gãy và đường bao của dị vật thành các đường (“worm”) dọc theo đỉnh gradient của trường, ở nhiều độ cao nâng trường. Biên còn tồn tại ở tỉ lệ lớn là biên xuống sâu. Các đường của cùng một biên có chung số hiệu, và có độ sâu nếu chúng yếu dần theo tỉ lệ giống như ở một dị vật lý tưởng.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>If empty, up to nine in steps of √2, from one cell or more on a large raster.</source>
      <translation>Nếu để trống, lấy tối đa chín tỉ lệ với công bội √2, bắt đầu từ một ô, hoặc lớn hơn nếu raster lớn.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>Gradient to trace</source>
      <translation>Gradient dùng để vạch biên</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>Total for magnetic, horizontal for gravity</source>
      <translation>Toàn phần cho trường từ, ngang cho trọng lực</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>Horizontal</source>
      <translation>Ngang</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>Total</source>
      <translation>Toàn phần</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>The total gradient peaks over an edge whatever its magnetisation. The horizontal gradient is sharper, and is right for gravity and for magnetic data that are reduced to the pole.</source>
      <translation>Gradient toàn phần đạt cực đại trên biên với mọi hướng từ hóa. Gradient ngang sắc nét hơn, và phù hợp với trọng lực cũng như dữ liệu từ đã chuyển về cực.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>Noise threshold (standard deviations)</source>
      <translation>Ngưỡng nhiễu (số độ lệch chuẩn)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>How far a line must stand above the noise, which is estimated from the raster.</source>
      <translation>Mức mà một đường phải vượt trên nhiễu; nhiễu được ước lượng từ raster.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>Weakest edge (%)</source>
      <translation>Biên yếu nhất (%)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>Lines below this percentage of their scale's strongest are left out. Raise it to thin a busy map.</source>
      <translation>Các đường yếu hơn số phần trăm này của đường mạnh nhất ở cùng tỉ lệ sẽ bị loại. Tăng giá trị để bản đồ bớt rối.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>A line for each edge and scale.</source>
      <translation>Mỗi biên ở mỗi tỉ lệ là một đường.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/edges.py" />
      <source>No edge stands above the noise. Try coarser scales or a lower noise threshold.</source>
      <translation>Không có biên nào vượt trên nhiễu. Hãy thử tỉ lệ lớn hơn hoặc ngưỡng nhiễu thấp hơn.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/filter.py" />
      <source>Derivatives and filters</source>
      <translation>Đạo hàm và bộ lọc</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/filter.py" />
      <source>The standard maps of a magnetic or gravity raster. The derivatives and the tilt sharpen shallow sources and edges, and upward continuation leaves the deep ones. Reduction to the pole moves each magnetic anomaly over its source, and works down to the magnetic equator.
These maps are for viewing. Find sources needs none of them: give it the raster as it was measured.</source>
      <translation>Các bản đồ chuẩn của raster từ hoặc trọng lực. Đạo hàm và góc nghiêng làm rõ các nguồn nông và các biên, còn nâng trường giữ lại các nguồn sâu. Chuyển trường về cực đưa mỗi dị thường từ về ngay trên nguồn của nó, và dùng được tới tận xích đạo từ.
Các bản đồ này chỉ để xem. Tìm nguồn dị thường không cần đến chúng: hãy đưa vào raster đúng như đã đo.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/filter.py" />
      <source>Filter</source>
      <translation>Bộ lọc</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/filter.py" />
      <source>Derivatives are in the raster's unit per metre, and the vertical one is positive downward. The tilt is in degrees, and positive over a source.</source>
      <translation>Đạo hàm tính theo đơn vị của raster trên mét, và đạo hàm thẳng đứng dương khi hướng xuống. Góc nghiêng tính bằng độ, và dương ở phía trên nguồn.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/filter.py" />
      <source>Height (m)</source>
      <translation>Độ cao (m)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/filter.py" />
      <source>For upward continuation: how far to raise the sensor.</source>
      <translation>Dùng cho nâng trường: nâng đầu đo lên bao nhiêu.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/filter.py" />
      <source>For reduction to the pole. Positive downward, at the place and date of the survey.</source>
      <translation>Dùng cho chuyển trường về cực. Dương khi hướng xuống, tại địa điểm và thời điểm khảo sát.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/filter.py" />
      <source>For reduction to the pole. Clockwise from the map's north.</source>
      <translation>Dùng cho chuyển trường về cực. Theo chiều kim đồng hồ, tính từ hướng bắc của bản đồ.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/filter.py" />
      <source>Filtered raster</source>
      <translation>Raster đã lọc</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/filter.py" />
      <source>On the input's grid.</source>
      <translation>Trên lưới của đầu vào.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/scales.py" />
      <source>Heights of continuation in ground metres, such as 200, 400, 800, or first:last:count for a series in equal ratios. At most {most}, from half a cell to the raster's longer side.</source>
      <translation>Các độ cao nâng trường tính bằng mét thực địa, như 200, 400, 800, hoặc đầu:cuối:số lượng cho một cấp số nhân. Tối đa {most} tỉ lệ, từ nửa ô đến cạnh dài của raster.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/scales.py" />
      <source>Scales (m)</source>
      <translation>Các tỉ lệ (m)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Separate regional and residual</source>
      <translation>Tách dị thường khu vực và địa phương</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Splits an anomaly raster into the smooth regional field of deep sources and the residual of shallow ones. The two add up to the input. Left alone, it finds the wavelength that parts them, chooses the wavelet and level, and gives its reasons in the log. Classical filters are included for comparison.</source>
      <translation>Tách raster dị thường thành dị thường khu vực trơn của các nguồn sâu và dị thường địa phương của các nguồn nông. Tổng hai phần bằng đầu vào. Nếu để mặc định, thuật toán tự tìm bước sóng phân tách, chọn wavelet và mức, rồi nêu lý do trong nhật ký. Có kèm các bộ lọc cổ điển để so sánh.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>The stationary transform is the best choice. Mallat's is the published one, and prints its blocks on the map; it needs PyWavelets.</source>
      <translation>Biến đổi dừng là lựa chọn tốt nhất. Biến đổi Mallat là phương pháp đã công bố, và để lại vết các khối trên bản đồ; nó cần PyWavelets.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Wavelet</source>
      <translation>Wavelet</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Such as haar, db2 or sym6; with PyWavelets, also coif3, bior4.4 and its other discrete wavelets. If empty it is chosen with the level, or is db4 if you set the level.</source>
      <translation>Ví dụ haar, db2 hoặc sym6; khi có PyWavelets thì thêm coif3, bior4.4 và các wavelet rời rạc khác của gói. Nếu để trống, wavelet được chọn cùng với mức, hoặc là db4 nếu bạn tự đặt mức.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Level</source>
      <translation>Mức</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>The regional holds wavelengths longer than 2^(level + 1) cells. Unset, it is chosen from the data. At most {most}, and no more than it takes for 2^level cells to span the raster.</source>
      <translation>Dị thường khu vực gồm các bước sóng dài hơn 2^(mức + 1) ô. Nếu để trống, mức được chọn từ dữ liệu. Tối đa là {most}, và không quá mức cần để 2^mức ô phủ hết raster.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Radius, cut wavelength or height (m)</source>
      <translation>Bán kính, bước sóng cắt hoặc độ cao (m)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>The radius of the ring average, the cut wavelength of the low-pass and of local regression, or the height of upward continuation. Unset, it is chosen from the data.</source>
      <translation>Bán kính đường tròn trung bình hóa, bước sóng cắt của bộ lọc thông thấp và hồi quy cục bộ, hoặc độ cao nâng trường. Nếu để trống, giá trị được chọn từ dữ liệu.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Degree of the polynomial</source>
      <translation>Bậc của đa thức</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>From 0 to {most}; 1 is a plane. Unset, it is chosen from the data.</source>
      <translation>Từ 0 đến {most}; bậc 1 là mặt phẳng. Nếu để trống, bậc được chọn từ dữ liệu.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Set local anomalies aside first</source>
      <translation>Tách riêng dị thường địa phương trước</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>When the wavelet level is automatic</source>
      <translation>Khi mức wavelet được chọn tự động</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Always</source>
      <translation>Luôn luôn</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Never</source>
      <translation>Không bao giờ</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Keeps strong anomalies from leaving halos. Without it, each method gives its textbook result.</source>
      <translation>Giúp các dị thường mạnh không để lại quầng. Nếu không dùng, mỗi phương pháp cho kết quả đúng như trong sách giáo khoa.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>The smooth field of deep sources.</source>
      <translation>Trường trơn của các nguồn sâu.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>The input less the regional.</source>
      <translation>Đầu vào trừ đi dị thường khu vực.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Details</source>
      <translation>Các thành phần chi tiết</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>For the wavelet methods, one band for each level, finest first. They add up to the residual.</source>
      <translation>Với các phương pháp wavelet, mỗi mức một kênh, mức mịn nhất trước. Tổng của chúng bằng dị thường địa phương.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>The three maps side by side, and the radial spectrum with the cut.</source>
      <translation>Ba bản đồ đặt cạnh nhau, và phổ theo bán kính cùng bước sóng cắt.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Only the wavelet methods have details, so none are written.</source>
      <translation>Chỉ các phương pháp wavelet mới có thành phần chi tiết, nên không có thành phần nào được ghi.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Regional and residual fields of {name}</source>
      <translation>Dị thường khu vực và dị thường địa phương của {name}</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/separate.py" />
      <source>Level {level}: {short:.6g} to {long:.6g} m</source>
      <translation>Mức {level}: từ {short:.6g} đến {long:.6g} m</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>Wavelet transform</source>
      <translation>Biến đổi wavelet liên tục</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>The 2-D continuous wavelet transform, as a raster with one band for each scale. Fine scales show shallow sources and coarse scales deep ones. The modulus peaks near a source whatever its magnetisation, so no reduction to the pole is needed. The layer shows the first band; choose another in its symbology.</source>
      <translation>Biến đổi wavelet liên tục hai chiều, dưới dạng raster với mỗi tỉ lệ một kênh. Tỉ lệ nhỏ cho thấy nguồn nông, tỉ lệ lớn cho thấy nguồn sâu. Độ lớn đạt cực đại gần nguồn với mọi hướng từ hóa, nên không cần chuyển trường về cực. Lớp hiển thị kênh đầu tiên; hãy chọn kênh khác trong phần ký hiệu của lớp.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>A Poisson wavelet is a derivative of the field continued upward; a higher order is sharper and noisier. The separable wavelets are the published ones, and miss features along a row or column.</source>
      <translation>Wavelet Poisson là đạo hàm của trường đã được nâng lên; bậc càng cao càng sắc nét nhưng càng nhiễu. Các wavelet tách biến là những wavelet đã công bố, và bỏ sót các cấu trúc chạy dọc theo hàng hoặc cột.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>If empty, up to six that double from two cells.</source>
      <translation>Nếu để trống, lấy tối đa sáu tỉ lệ, gấp đôi dần từ hai ô.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>Component</source>
      <translation>Thành phần</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>For a Poisson wavelet the real part is the vertical derivative and the imaginary part the size of the horizontal one. The phase is in degrees.</source>
      <translation>Với wavelet Poisson, phần thực là đạo hàm thẳng đứng và phần ảo là độ lớn của đạo hàm ngang. Pha tính bằng độ.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>Normalisation exponent n</source>
      <translation>Số mũ chuẩn hóa n</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>Coefficients are multiplied by a^−n, with the scale a in metres, which favours fine scales. From 0 to {most}; the publications use 0.9.</source>
      <translation>Các hệ số được nhân với a^−n, trong đó tham số tỉ lệ a tính bằng mét, nhằm ưu tiên các tỉ lệ nhỏ. Từ 0 đến {most}; các bài báo dùng 0.9.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>Weakest maximum (%)</source>
      <translation>Cực đại yếu nhất (%)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>Maxima below this percentage of their scale's largest are left out.</source>
      <translation>Các cực đại nhỏ hơn số phần trăm này của cực đại lớn nhất ở cùng tỉ lệ sẽ bị loại.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>Wavelet coefficients</source>
      <translation>Hệ số biến đổi wavelet</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>One band for each scale, finest first.</source>
      <translation>Mỗi tỉ lệ một kênh, tỉ lệ nhỏ nhất trước.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>Modulus maxima</source>
      <translation>Cực đại độ lớn</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/maps/transform.py" />
      <source>The peaks of the modulus at each scale. Their drift from scale to scale shows a body's dip.</source>
      <translation>Các cực đại độ lớn ở từng tỉ lệ. Sự dịch chuyển của chúng theo tỉ lệ cho thấy hướng cắm của dị vật.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profile.py" />
      <source>Analyse profiles along lines</source>
      <translation>Phân tích theo tuyến</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profile.py" />
      <source>Finds the sources beneath lines drawn over a magnetic or gravity raster, with their depth, error, structural index and apparent width.

Draw each line across the anomalies, and on for a few depths either side. The default method reads the raster around the line, so the line need not cross the strike at right angles, and a compact source beside it is placed where it lies. A line that cannot be used is named in a warning.

Limits: {lines} lines and {vertices} vertices in a run, {samples} samples on a line, {figures} lines in a report.</source>
      <translation>Tìm các nguồn nằm dưới những tuyến vẽ trên raster từ hoặc trọng lực, kèm độ sâu, sai số, chỉ số cấu trúc và bề rộng biểu kiến.

Hãy vẽ mỗi tuyến cắt qua các dị thường và kéo dài thêm vài lần độ sâu về mỗi phía. Phương pháp mặc định đọc raster quanh tuyến, nên tuyến không cần vuông góc với đường phương, và nguồn dạng khối nằm cạnh tuyến được đặt đúng vị trí của nó. Tuyến không dùng được sẽ được nêu tên trong cảnh báo.

Giới hạn: {lines} tuyến và {vertices} đỉnh mỗi lần chạy, {samples} mẫu mỗi tuyến, {figures} tuyến mỗi báo cáo.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profile.py" />
      <source>Lines</source>
      <translation>Các tuyến</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profile.py" />
      <source>Straight or bent lines, in any CRS. Each part of a multipart line is a profile of its own.</source>
      <translation>Tuyến thẳng hoặc gấp khúc, trong hệ tọa độ bất kỳ. Mỗi phần của một đường nhiều phần là một tuyến riêng.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profile.py" />
      <source>Column that names the lines</source>
      <translation>Cột chứa tên tuyến</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profile.py" />
      <source>Copied to the outputs, beside the feature's id, and shown in the report.</source>
      <translation>Được chép vào đầu ra, bên cạnh mã đối tượng, và hiển thị trong báo cáo.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>Analyse traverses or flight lines from a table</source>
      <translation>Phân tích tuyến mặt đất hoặc tuyến bay từ bảng</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>Finds the sources beneath a ground traverse, or beneath every line of a survey, from a table or a point layer. The readings still hold the detail that gridding blurs, so shallow sources get better depths than from a grid. Stations may be uneven, unsorted or repeated. Dropouts and lone spikes are left out.

Where the neighbouring lines show the same anomaly, a source gets a strike and its depth is corrected for it. Any other long source is taken to strike at right angles to the line, and comes out too deep if it does not. So does a compact source beside the line.

Stations with positions give sources on the map. A table with only distances gives them as a section with no CRS: distance across and depth down.

Limit: {lines} lines.</source>
      <translation>Tìm các nguồn bên dưới một tuyến đo mặt đất, hoặc dưới mọi tuyến của một vùng khảo sát, từ bảng hoặc lớp điểm. Số đo vẫn giữ các chi tiết mà việc nội suy làm nhòe, nên độ sâu của nguồn nông tốt hơn so với tính từ lưới. Các điểm đo có thể không đều, chưa sắp xếp hoặc lặp lại. Điểm mất tín hiệu và đột biến đơn lẻ bị loại.

Khi các tuyến bên cạnh cho thấy cùng một dị thường, nguồn sẽ có đường phương và độ sâu được hiệu chỉnh theo đó. Các nguồn kéo dài khác được coi là vuông góc với tuyến, và sẽ ra quá sâu nếu không đúng như vậy. Nguồn dạng khối nằm lệch bên tuyến cũng thế.

Điểm đo có vị trí cho các nguồn trên bản đồ. Bảng chỉ có khoảng cách cho các nguồn dưới dạng mặt cắt không có hệ tọa độ: khoảng cách theo chiều ngang và độ sâu hướng xuống.

Giới hạn: {lines} tuyến.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>Leave it unset for a point layer, or if the column has a usual name such as x or longitude.</source>
      <translation>Để trống với lớp điểm, hoặc khi cột có tên thông dụng như x hay longitude.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>A row for each reading. A text file may have any usual separator and encoding, decimal commas, a title above its header, or no header.</source>
      <translation>Mỗi số đo một hàng. Tệp văn bản có thể dùng mọi dấu phân cách và bảng mã thông dụng, dấu phẩy thập phân, có dòng tựa phía trên hàng tiêu đề, hoặc không có hàng tiêu đề.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>Distance column</source>
      <translation>Cột khoảng cách</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>Distance along the traverse. Leave it unset to measure it between the points of a straight one.</source>
      <translation>Khoảng cách dọc tuyến đo. Để trống để đo khoảng cách giữa các điểm của một tuyến thẳng.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>Unit of the distance column</source>
      <translation>Đơn vị của cột khoảng cách</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>Metres</source>
      <translation>Mét</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>Kilometres</source>
      <translation>Kilômét</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>The results are in metres either way.</source>
      <translation>Kết quả luôn tính bằng mét.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>The readings, in any unit. Unset, a usual name is sought. In a text file, field_2 or 2 also names the second column.</source>
      <translation>Các số đo, theo đơn vị bất kỳ. Nếu để trống, cột có tên thông dụng sẽ được tìm. Trong tệp văn bản, field_2 hoặc 2 cũng chỉ cột thứ hai.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>The name or number of each reading's line. Every line is analysed, into one layer.</source>
      <translation>Tên hoặc số hiệu tuyến của từng số đo. Mọi tuyến đều được phân tích, và ghi vào một lớp.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>The sensor's elevation above sea level, not its height above the ground. Sources are fitted at the readings' true heights, and get an elevation.</source>
      <translation>Cao độ của đầu đo so với mực nước biển, không phải độ cao so với mặt đất. Các nguồn được khớp theo đúng độ cao của số đo, và có cao độ.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>X or longitude column</source>
      <translation>Cột X hoặc kinh độ</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>Y or latitude column</source>
      <translation>Cột Y hoặc vĩ độ</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>For a table that states none. Without it, positions are taken as metres or as degrees.</source>
      <translation>Dùng cho bảng không nêu hệ tọa độ. Nếu không có, các vị trí được coi là mét hoặc độ.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/profiles/profiletable.py" />
      <source>For a file whose columns QGIS cannot list, such as value=MAG_LEV; height=GPS_HT; line=LINE.</source>
      <translation>Dùng cho tệp mà QGIS không liệt kê được các cột, ví dụ value=MAG_LEV; height=GPS_HT; line=LINE.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Maps the depth to the top of the magnetic or dense rocks, which is the thickness of the cover over them, with a standard error for every cell. It reads the depth from how fast the local wavelet spectrum falls.
Ground with only noise or a lone body gets no depth, or a wide error. Where the cells or flight lines are too coarse, the depth is an upper bound.
Depths are below the sensor unless you give its height. Boreholes are compared with the surface, and can tie it.</source>
      <translation>Lập bản đồ độ sâu tới mặt trên của đá có từ tính hoặc mật độ cao, tức bề dày lớp phủ trên chúng, kèm sai số chuẩn cho từng ô. Độ sâu được suy từ tốc độ suy giảm của phổ wavelet cục bộ.
Nơi chỉ có nhiễu hoặc một dị vật đơn lẻ sẽ không có độ sâu, hoặc có sai số lớn. Nơi ô lưới hoặc tuyến bay quá thưa, độ sâu là cận trên.
Độ sâu được tính từ đầu đo, trừ khi bạn nhập độ cao của nó. Các lỗ khoan được so sánh với mặt móng, và có thể dùng để hiệu chỉnh nó.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Drilled depth field</source>
      <translation>Thuộc tính độ sâu khoan</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Tie the surface to the boreholes</source>
      <translation>Hiệu chỉnh mặt móng theo lỗ khoan</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Error of the depth</source>
      <translation>Sai số của độ sâu</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>One standard error, in metres.</source>
      <translation>Một sai số chuẩn, tính bằng mét.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Points where drilling reached the basement, in any CRS.</source>
      <translation>Các điểm đã khoan tới móng, trong hệ tọa độ bất kỳ.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Metres from the ground to the basement. Unset, a usual name is sought.</source>
      <translation>Số mét từ mặt đất tới móng. Nếu để trống, thuộc tính có tên thông dụng sẽ được tìm.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Bends the surface through the boreholes, and shrinks its error near them.</source>
      <translation>Uốn mặt móng đi qua các lỗ khoan, và giảm sai số ở gần chúng.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Contour interval (m)</source>
      <translation>Khoảng cao đều (m)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Unset, a round one that gives about ten contours.</source>
      <translation>Nếu để trống, dùng một số tròn cho khoảng mười đường đẳng sâu.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>In metres, on the input's grid.</source>
      <translation>Tính bằng mét, trên lưới của đầu vào.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Basement elevation</source>
      <translation>Cao độ mặt móng</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Needs the flight altitude, the terrain or the sensor's elevation.</source>
      <translation>Cần độ cao bay, địa hình hoặc cao độ đầu đo.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Upper bounds</source>
      <translation>Các cận trên</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>1 where the basement may be at any lesser depth, and else 0.</source>
      <translation>Bằng 1 ở nơi móng có thể nằm ở bất kỳ độ sâu nào nhỏ hơn, còn lại bằng 0.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Depth contours</source>
      <translation>Đường đẳng sâu</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Lines of equal depth.</source>
      <translation>Các đường có cùng độ sâu.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Maps of the depth and its error, a section, and the boreholes.</source>
      <translation>Bản đồ độ sâu và sai số, một mặt cắt, và các lỗ khoan.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>There are no boreholes to tie the surface to. Choose their layer, or untick the tie.</source>
      <translation>Không có lỗ khoan để hiệu chỉnh mặt móng. Hãy chọn lớp lỗ khoan, hoặc bỏ chọn việc hiệu chỉnh.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Depth to basement under {name}</source>
      <translation>Độ sâu tới móng dưới {name}</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/basement.py" />
      <source>Drilled depths are read from “{name}”.</source>
      <translation>Độ sâu khoan được đọc từ “{name}”.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>Find sources</source>
      <translation>Tìm nguồn dị thường</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>Finds the buried sources of a magnetic or gravity anomaly: where each is, how deep and to what error, its structural index and shape, and its size and strength where the data show them. Dykes and contacts come out as lineaments, with a row of stations that follow their depth.
It needs no reduction to the pole, no field direction and no assumed index. Choose the raster and the kind of field, and run it.
On the map, a point's colour is its depth, its symbol the shape, and its size the quality. The best sources carry their rank. Depths are below the sensor unless you give its height.</source>
      <translation>Tìm các nguồn bị chôn vùi của dị thường từ hoặc trọng lực: vị trí, độ sâu kèm sai số, chỉ số cấu trúc và hình dạng của từng nguồn, cùng kích thước và cường độ khi dữ liệu cho phép. Đai mạch và ranh giới tiếp xúc được cho dưới dạng cấu trúc dạng tuyến, với một dãy điểm bám theo độ sâu của chúng.
Không cần chuyển trường về cực, không cần hướng của trường và không cần giả định chỉ số. Hãy chọn raster và loại trường, rồi chạy.
Trên bản đồ, màu của điểm chỉ độ sâu, ký hiệu chỉ hình dạng, và cỡ chỉ chất lượng. Các nguồn tốt nhất được ghi thứ hạng. Độ sâu được tính từ đầu đo, trừ khi bạn nhập độ cao của nó.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>Minimum depth (m)</source>
      <translation>Độ sâu tối thiểu (m)</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>Shallower sources are left out.</source>
      <translation>Các nguồn nông hơn bị loại.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>Deeper sources are left out.</source>
      <translation>Các nguồn sâu hơn bị loại.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>A point for each source.</source>
      <translation>Mỗi nguồn một điểm.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>Footprints</source>
      <translation>Đường bao nguồn</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>The outline of each source whose size the data resolve.</source>
      <translation>Đường bao của từng nguồn mà dữ liệu xác định được kích thước.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>Explained field</source>
      <translation>Trường đã giải thích</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>The anomaly of the sources found.</source>
      <translation>Dị thường của các nguồn tìm được.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>Leftover field</source>
      <translation>Trường còn lại</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>The input less the explained field.</source>
      <translation>Đầu vào trừ đi trường đã giải thích.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/findsources.py" />
      <source>The published methods fit no field. Skip the two rasters, or use the default method.</source>
      <translation>Các phương pháp đã công bố không khớp mô hình trường. Hãy bỏ qua hai raster này, hoặc dùng phương pháp mặc định.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/interpret.py" />
      <source>Interpret a survey</source>
      <translation>Minh giải dữ liệu khảo sát</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/interpret.py" />
      <source>Start here. From a magnetic or gravity raster alone it finds the lineaments and compact bodies, maps the depth to basement, traces the edges, separates regional and residual, and checks {count} leading targets with a profile across each. It loads a styled group of layers over a shaded image, and writes a report to hand on: open it from the Results Viewer.
The sources are those of Find sources. They are fitted to the raster as it is, so the separation moves no depth. To tune a step, run its own algorithm.</source>
      <translation>Hãy bắt đầu từ đây. Chỉ từ một raster từ hoặc trọng lực, thuật toán tìm các cấu trúc dạng tuyến và dị vật dạng khối, lập bản đồ độ sâu tới móng, vạch các biên, tách dị thường khu vực và địa phương, và kiểm tra {count} đối tượng hàng đầu bằng một tuyến cắt qua mỗi đối tượng. Nó nạp một nhóm lớp đã định kiểu trên nền ảnh đổ bóng, và viết một báo cáo để bàn giao: hãy mở báo cáo từ Trình xem kết quả (Results Viewer).
Các nguồn chính là kết quả của Tìm nguồn dị thường. Chúng được khớp với raster nguyên trạng, nên việc tách trường không làm đổi độ sâu nào. Để tinh chỉnh một bước, hãy chạy thuật toán riêng của bước đó.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/interpret.py" />
      <source>One file with the interpretation, its tables, the leading targets and the settings.</source>
      <translation>Một tệp gồm kết quả minh giải, các bảng, các đối tượng hàng đầu và các thiết lập.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox/sources/interpret.py" />
      <source>A line across each leading target, with the depth that the profile gives.</source>
      <translation>Một đường cắt qua mỗi đối tượng hàng đầu, kèm độ sâu mà tuyến cho.</translation>
    </message>
  </context>
</TS>
