#include <QCheckBox>
#include <QListWidget>
#include <QProcess>
#include <QScrollBar>
#include <QTableView>
#include <QToolButton>

#include "paint/layer_cache.hpp"
#include "user.hpp"

namespace cota::gui::testing {
namespace {

int pixels_apart(const QImage& a, const QImage& b) {
  int count = 0;
  for (int y = 0; y < a.height(); ++y) {
    for (int x = 0; x < a.width(); ++x) {
      count += std::abs(qGray(a.pixel(x, y)) - qGray(b.pixel(x, y))) > 24 ? 1 : 0;
    }
  }
  return count;
}

void check_whole_sentences(const QTableView& list) {
  const int last = list.rowAt(list.viewport()->height() - 1);
  for (int row = list.rowAt(0); row <= (last < 0 ? list.model()->rowCount() - 1 : last); ++row) {
    const QModelIndex index = list.model()->index(row, 0);
    const QRect cell = list.visualRect(index);
    CAPTURE(row);
    CHECK(
        list.fontMetrics().boundingRect(cell, Qt::TextWordWrap, index.data().toString()).height() <=
        cell.height());
  }
}

}  // namespace

TEST_CASE("a cached layer is as sharp as one drawn in place, at any density") {
  const Application application;
  const QRectF area(11, 7, 101, 63);
  const auto fine_lines = [](const Canvas& canvas) {
    for (int x = 15; x < 105; x += 4)
      canvas.line({1.0 * x, 12}, {x + 3.0, 64}, QPen(canvas.theme.ink, 0.7));
  };
  LayerCache cache;
  for (const double density : {1.0, 2.0, 1.5, 1.25}) {
    const auto picture = [&](Medium medium) {
      QImage image(300, 200, QImage::Format_RGB32);
      image.setDevicePixelRatio(density);
      image.fill(Theme::light().paper);
      QPainter painter(&image);
      painter.setRenderHint(QPainter::Antialiasing);
      painter.translate(2, 4);  // As a widget lies within its window.
      cache.draw({painter, Theme::light(), 14, medium}, area, fine_lines);
      return image;
    };
    CAPTURE(density);
    CHECK(pixels_apart(picture(Medium::Screen), picture(Medium::Image)) == 0);
  }
}

// Qt reads the scale once, so the next test runs this one in a program of its own.
TEST_CASE("the pictures of a dense screen", "[.dense]") {
  User user;
  const double density = user.window.devicePixelRatioF();
  REQUIRE(density > 1);
  user.open_example("saddle");
  int icons = 0;
  for (const QToolButton* button : user.window.findChildren<QToolButton*>()) {
    if (!button->isVisible() || button->icon().isNull()) continue;
    // The window may be moved to a screen that is denser still.
    for (const double asked : {density, 3.0}) {
      CHECK(button->icon().pixmap(button->iconSize(), asked).size() == button->iconSize() * asked);
    }
    ++icons;
  }
  CHECK(icons >= 6);

  user.window.resize(1920, 1080);
  user.press(Qt::Key_E, Qt::ControlModifier);
  const auto& gallery = user.find<QListWidget>("gallery");
  const auto thumbnail = [&] { return gallery.item(0)->data(Qt::DecorationRole).value<QImage>(); };
  REQUIRE(User::wait_for([&] { return !thumbnail().isNull(); }));
  // The very pixels of its middle row must be on the screen, neither stretched nor blended.
  const QImage picture = thumbnail();
  const QImage screen = user.window.grab().toImage().convertToFormat(picture.format());
  const auto bytes = [](const uchar* from, qsizetype count) { return QByteArrayView(from, count); };
  const QByteArrayView row =
      bytes(picture.constScanLine(picture.height() / 2), picture.bytesPerLine());
  CHECK(bytes(screen.constBits(), screen.sizeInBytes()).contains(row.sliced(16, row.size() - 32)));
}

TEST_CASE("icons and thumbnails have the screen's own pixels") {
  const Application application;
  for (const char* scale : {"2", "1.5"}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_SCALE_FACTOR", scale);
    QProcess dense;
    dense.setProcessEnvironment(environment);
    dense.start(QCoreApplication::applicationFilePath(), {"[dense]"});
    REQUIRE(dense.waitForFinished(-1));
    const QByteArray report = dense.readAllStandardOutput();
    INFO(scale << report.toStdString());
    CHECK(report.contains("All tests passed"));
  }
}

TEST_CASE("an unticked box can be seen in the dark theme") {
  User user;
  user.window.set_dark(true);
  QCheckBox box;
  box.resize(box.sizeHint());
  CHECK(pixels_of(box.grab().toImage(), Theme::dark().faint) > 30);
  user.window.set_dark(false);
}

TEST_CASE("the list of steps shows each sentence whole, and the current one in full") {
  User user;
  user.open_example("reactors");
  const auto& list = user.find<QTableView>("steps");
  check_whole_sentences(list);
  for (const std::size_t step : {std::size_t{40}, last_step, std::size_t{3}}) {
    user.state.go_to(step);
    user.settle();
    check_whole_sentences(list);
    const QModelIndex current = list.model()->index(static_cast<int>(user.state.step()), 0);
    CHECK(list.viewport()->rect().contains(list.visualRect(current)));
  }
  list.verticalScrollBar()->setValue(200);
  check_whole_sentences(list);
}

}  // namespace cota::gui::testing
